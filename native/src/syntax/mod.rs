//! Parsing, by fluent-syntax, one entry at a time.

pub mod ast;
mod chunks;
mod convert;
mod explain;
mod guard;
mod indent;
mod spaces;

use crate::decode::{self, Decoded};
use crate::diagnostic::{Code, Diagnostic, Diagnostics, Position};
use crate::{limits, system};
use ast::Entry;
use chunks::{Chunk, ChunkKind};
use fluent_syntax::{ast as upstream, parser};
use std::sync::OnceLock;

/// What is wrong, and at which byte of its chunk.
#[derive(Debug)]
struct Problem {
    code: Code,
    offset: usize,
    message: String,
}

impl Problem {
    fn syntax(offset: usize, message: impl Into<String>) -> Self {
        Self { code: Code::Syntax, offset, message: message.into() }
    }
}

#[derive(Debug, Default)]
pub struct Resource {
    pub file: String,
    pub source: String,
    pub entries: Vec<Entry>,
    pub diagnostics: Vec<Diagnostic>,
    line_starts: OnceLock<Vec<usize>>,
}

impl Resource {
    pub fn read(file: &str) -> Self {
        let Decoded { text, damage } = match decode::read(file) {
            Ok(decoded) => decoded,
            Err(diagnostic) => return Self::skipped(diagnostic),
        };
        let mut resource = Self::parse(file, text);
        if let Some(damage) = damage {
            let Self { entries, source, .. } = &mut resource;
            entries
                .retain(|entry| !source[entry.span.clone()].contains(char::REPLACEMENT_CHARACTER));
            // Any syntax error may be an echo of the damage.
            resource.diagnostics = vec![damage];
        }
        resource
    }

    pub fn parse(file: &str, source: String) -> Self {
        if source.len() > limits::FILE_BYTES * 2 {
            return Self::skipped(decode::too_large(file));
        }
        let source = normalize(source);
        let (source, odd_spaces) = match spaces::mend(&source) {
            Some(mended) => (mended.text, mended.places),
            None => (source, Vec::new()),
        };
        let resource = Self { file: file.into(), source, ..Self::default() };
        let mut entries = Vec::new();
        let mut diagnostics = Diagnostics::default();
        for chunk in chunks::split(&resource.source) {
            parse_chunk(&resource.file, &chunk, &mut entries, &mut |problem| {
                diagnostics.report(|| {
                    let at = chunk.start + problem.offset;
                    let id = chunks::entry_id(chunk.text).map(String::from);
                    Diagnostic { id, ..resource.diagnose(problem.code, at, problem.message) }
                });
            });
        }
        // Warnings alone must not reach the limit, which is an error.
        let room = limits::DIAGNOSTICS.saturating_sub(diagnostics.0.len());
        for (at, space) in odd_spaces.into_iter().take(room) {
            diagnostics.report(|| {
                resource.diagnose(Code::Space, at, explain::odd_space(space)).into_warning()
            });
        }
        Self { entries, diagnostics: diagnostics.0, ..resource }
    }

    fn skipped(diagnostic: Diagnostic) -> Self {
        Self { file: diagnostic.file.clone(), diagnostics: vec![diagnostic], ..Self::default() }
    }

    pub fn diagnose(&self, code: Code, offset: usize, message: String) -> Diagnostic {
        Diagnostic::error(code, message, &self.file, self.position(offset))
    }

    pub fn position(&self, offset: usize) -> Position {
        let starts = self.line_starts.get_or_init(|| {
            let after_line_feeds = memchr::memchr_iter(b'\n', self.source.as_bytes());
            [0].into_iter().chain(after_line_feeds.map(|at| at + 1)).collect()
        });
        let line = starts.partition_point(|&start| start <= offset);
        let before = &self.source[starts[line - 1]..char_start(&self.source, offset)];
        Position { line, column: before.encode_utf16().count() + 1 }
    }
}

/// The parser's positions may lie inside a character or past the end.
fn char_start(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// Drops the byte-order mark, which the parser would take for junk, and makes line ends LF.
fn normalize(mut source: String) -> String {
    source.drain(..source.len() - source.trim_start_matches('\u{FEFF}').len());
    match (source.contains('\r'), source.contains('\n')) {
        (false, _) => source,
        (true, true) => source.replace("\r\n", "\n"),
        (true, false) => source.replace('\r', "\n"),
    }
}

fn parse_chunk(
    file: &str,
    chunk: &Chunk,
    entries: &mut Vec<Entry>,
    report: &mut dyn FnMut(Problem),
) {
    if !system::enter(file, chunk.start) {
        let message = "The compiler failed on this entry, so it is skipped. Simplify it.".into();
        return report(Problem { code: Code::Limit, offset: 0, message });
    }
    if chunk.kind == ChunkKind::Stray {
        return report(explain::stray_line(chunk.text, 0));
    }
    if let Some(entry) = convert::plain_entry(chunk) {
        return entries.push(entry);
    }
    let masked = match guard::make_safe(chunk.text) {
        Ok(masked) => masked,
        Err(problem) => return report(problem),
    };
    let (tree, errors) = parser::parse_runtime(&*masked).map_or_else(|r| r, |tree| (tree, vec![]));
    let converter = convert::Converter { chunk, masked: &masked };
    let entry = match tree.body.first() {
        Some(upstream::Entry::Message(m)) => Some((&m.id, m.value.as_ref(), &m.attributes)),
        Some(upstream::Entry::Term(t)) => Some((&t.id, Some(&t.value), &t.attributes)),
        _ => None,
    };
    let known_entries = entries.len();
    if let Some((id, value, attributes)) = entry {
        match converter.entry(id, value, attributes, report) {
            Ok(entry) => entries.push(entry),
            Err(problem) => report(problem),
        }
    }
    // A chunk holds one entry, so further errors only echo the first.
    if let Some(error) = errors.first() {
        let mut problem = explain::parser_error(chunk.text, &masked, error);
        if let Some(entry) = entries.get_mut(known_entries) {
            let junk_start = error.slice.as_ref().map_or(0, |slice| slice.start);
            if junk_start > 0 {
                let valid = &chunk.text[..char_start(chunk.text, junk_start)];
                entry.valid_end = chunk.start + valid.trim_end().len();
            }
            problem.message += " Until then, readers get only what stands above this.";
        }
        report(problem);
    }
}
