//! Pseudo-locales, by fluent-pseudo.
//!
//! Its own `transform_dom` sees one piece of text at a time, so it would garble a tag that holds a
//! placeable, and it ignores `flipped` before a tag. Markup is therefore skipped here.

use crate::link::tree::{self, Node};
use serde::Deserialize;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Style {
    Accented,
    Bidi,
}

pub fn apply(style: Style, nodes: &mut [Node]) {
    let mut in_tag = false;
    tree::transform_text(nodes, &mut |text| {
        let mut out = String::new();
        let mut rest = text.as_str();
        while !rest.is_empty() {
            let prose = if in_tag { 0 } else { markup_start(rest) };
            push_prose(style, &rest[..prose], &mut out);
            rest = &rest[prose..];
            let is_tag = in_tag || rest.starts_with('<');
            let end = rest.find(if is_tag { '>' } else { ';' });
            in_tag = is_tag && end.is_none();
            let (markup, after) = rest.split_at(end.map_or(rest.len(), |at| at + 1));
            out.push_str(markup);
            rest = after;
        }
        *text = out;
    });
}

/// The offset of the first tag or entity, or else of the end.
fn markup_start(text: &str) -> usize {
    let is_markup = |&(at, mark): &(usize, &str)| {
        let after = &text[at + 1..];
        if mark == "<" {
            return after.starts_with(|c: char| c == '/' || c.is_ascii_alphabetic());
        }
        let rest = after.trim_start_matches(|c: char| c == '#' || c.is_ascii_alphanumeric());
        rest.len() < after.len() && rest.starts_with(';')
    };
    text.match_indices(['<', '&']).find(is_markup).map_or(text.len(), |(at, _)| at)
}

fn push_prose(style: Style, prose: &str, out: &mut String) {
    const RIGHT_TO_LEFT_OVERRIDE: &str = "\u{202E}";
    const POP_DIRECTIONAL_FORMATTING: &str = "\u{202C}";
    match style {
        _ if prose.trim().is_empty() => out.push_str(prose),
        Style::Accented => out.push_str(&fluent_pseudo::transform(prose, false, true)),
        Style::Bidi => {
            let flipped = fluent_pseudo::transform(prose, true, false);
            out.extend([RIGHT_TO_LEFT_OVERRIDE, &flipped, POP_DIRECTIONAL_FORMATTING]);
        }
    }
}
