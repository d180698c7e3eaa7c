//! What a bundle leaves out, and the type generator and `ftlkit check` need.

use crate::diagnostic::Position;
use crate::link::{Definition, Scope};
use crate::syntax::ast::{self, Element, Expression, Pattern};
use serde::Serialize;

/// A group comment is repeated for each entry, so only one of a usual size is.
const GROUP_COMMENT_BYTES: usize = 2 << 10;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct EntryOutline<'a> {
    id: &'a str,
    file: &'a str,
    source: &'a str,
    fingerprint: String,
    #[serde(skip_serializing_if = "str::is_empty")]
    comment: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    group_comment: &'a str,
    /// The value and each attribute, under the ids that a bundle gives them.
    keys: Vec<Key>,
    /// The ids of the messages and terms that the entry refers to.
    references: Vec<&'a str>,
    #[serde(flatten)]
    position: Position,
}

#[derive(Serialize)]
struct Key {
    id: String,
    #[serde(flatten)]
    position: Position,
}

/// Only the source's comments are read, and translations often repeat them all.
pub fn of(scope: &Scope, is_source: bool) -> Vec<EntryOutline<'_>> {
    let entries = scope.definitions().iter().map(outline);
    let bare = |entry| EntryOutline { comment: "", group_comment: "", ..entry };
    if is_source { entries.collect() } else { entries.map(bare).collect() }
}

fn outline(definition: &Definition) -> EntryOutline<'_> {
    let (entry, resource) = (definition.entry(), &definition.resource);
    let value = entry.value.iter().map(|value| (None, entry.span.start, value));
    let attributes = entry.attributes.iter().map(|a| (Some(a.name.as_str()), a.offset, &a.value));
    let (mut keys, mut references) = (Vec::new(), Vec::new());
    for (name, offset, pattern) in value.chain(attributes) {
        keys.push(Key { id: ast::dotted(&entry.id, name), position: resource.position(offset) });
        collect_from_pattern(pattern, &mut references);
    }
    let group_comment = &resource.source[entry.group_comment.clone()];
    EntryOutline {
        id: &entry.id,
        file: &resource.file,
        source: &resource.source[entry.span.start..entry.valid_end],
        fingerprint: super::fingerprint::of(entry),
        comment: &resource.source[entry.comment.clone()],
        group_comment: if group_comment.len() <= GROUP_COMMENT_BYTES { group_comment } else { "" },
        keys,
        references,
        position: resource.position(entry.span.start),
    }
}

fn collect_from_pattern<'a>(pattern: &'a Pattern, ids: &mut Vec<&'a str>) {
    for element in pattern {
        if let Element::Placeable(expression) = element {
            collect_from_expression(expression, ids);
        }
    }
}

fn collect_from_expression<'a>(expression: &'a Expression, ids: &mut Vec<&'a str>) {
    match expression {
        Expression::Reference(reference) => ids.push(&reference.id),
        Expression::Nested(inner) => collect_from_expression(inner, ids),
        Expression::Call { positional, .. } => {
            positional.iter().for_each(|argument| collect_from_expression(argument, ids));
        }
        Expression::Select { selector, variants, .. } => {
            collect_from_expression(selector, ids);
            variants.iter().for_each(|(_, pattern)| collect_from_pattern(pattern, ids));
        }
        Expression::Literal(_) | Expression::Variable(_) => {}
    }
}
