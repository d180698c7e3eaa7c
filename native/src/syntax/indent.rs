//! Rebuilds the text of a multi-line pattern as Fluent 1.0 prescribes.
//!
//! The parser drops the indent before a placeable, leaves it out of the common indent, and keeps
//! spaces on blank lines. So indents are measured again, in the source.

use super::ast::{Element, Expression, Pattern};
use std::ops::Range;

pub enum Piece {
    Text(Range<usize>),
    Placeable(Expression),
}

/// `start` is the offset just after the `=` or `]` that the pattern follows.
pub fn dedent(source: &str, start: usize, pieces: Vec<Piece>) -> Pattern {
    let mut line_start = first_line_start(source, start);
    let mut common = usize::MAX;
    // Each piece, with the offset of its line's content and that line's indent if it opens one.
    let measured: Vec<_> = pieces
        .into_iter()
        .map(|piece| {
            let opening = line_start.take().map(|line| {
                let indent = source[line..].bytes().take_while(|&byte| byte == b' ').count();
                let is_blank = source[line + indent..].starts_with('\n');
                common = if is_blank { common } else { common.min(indent) };
                (line + indent, if is_blank { 0 } else { indent })
            });
            if let Piece::Text(range) = &piece {
                line_start = source[..range.end].ends_with('\n').then_some(range.end);
            }
            (piece, opening)
        })
        .collect();

    let mut pattern = Pattern::with_capacity(measured.len());
    for (piece, opening) in measured {
        if let Some((content, indent)) = opening {
            push_text(&mut pattern, &source[content - indent.saturating_sub(common)..content]);
        }
        match piece {
            Piece::Text(Range { start, end }) => {
                let content = opening.map_or(start, |(content, _)| content.clamp(start, end));
                push_text(&mut pattern, &source[content..end]);
            }
            Piece::Placeable(expression) => pattern.push(Element::Placeable(Box::new(expression))),
        }
    }
    pattern
}

/// Where the pattern's first line starts, unless the pattern starts on the line of its id or key.
fn first_line_start(source: &str, start: usize) -> Option<usize> {
    let blank = source[start..].bytes().take_while(|byte| matches!(byte, b' ' | b'\n')).count();
    source[start..start + blank].rfind('\n').map(|at| start + at + 1)
}

fn push_text(pattern: &mut Pattern, text: &str) {
    match pattern.last_mut() {
        Some(Element::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => pattern.push(Element::Text(text.into())),
    }
}
