//! Resolves references along a chain of locales, ahead of formatting.
//!
//! fluent-bundle looks in one locale only, loses a term's arguments after a nested term, and finds
//! cycles by comparing patterns. So it is given patterns whose references are already inlined.

mod inline;
mod scope;
pub mod tree;

pub use scope::{Definition, Scope};

use crate::diagnostic::Code;
use crate::limits;
use crate::syntax::Resource;
use inline::{Inliner, Overflow, Place};
use tree::{Node, Value};

/// Something that could not be resolved, and where it is written.
pub struct Fault<'a> {
    pub code: Code,
    pub name: String,
    pub resource: &'a Resource,
    pub offset: usize,
    /// The index in the chain of the locale that `resource` belongs to.
    pub level: usize,
    /// Whether the reader would see it. A selector that is not found only picks the default.
    pub shows: bool,
}

pub struct Linker<'a> {
    chain: &'a [&'a Scope],
    /// By level of the chain.
    isolating: &'a [bool],
    shared_allowance: usize,
    /// The faults of every definition that was tried, for the caller to drain.
    pub faults: Vec<Fault<'a>>,
}

impl<'a> Linker<'a> {
    pub fn new(chain: &'a [&'a Scope], isolating: &'a [bool]) -> Self {
        let shared_allowance = limits::LOCALE_EXPANSION_BYTES;
        Self { chain, isolating, shared_allowance, faults: Vec::new() }
    }

    /// The first definition along the chain that resolves whole, or else the first there is.
    pub fn link(&mut self, id: &'a str, attribute: Option<&'a str>) -> Option<Vec<Node>> {
        let mut first = None;
        for (level, definition, pattern) in inline::candidates(self.chain, id, attribute) {
            let span = &definition.entry().span;
            let free = span.len() * limits::FREE_EXPANSION_FACTOR;
            let allowance = free + self.shared_allowance.min(limits::MESSAGE_EXPANSION_BYTES);
            let place = Place {
                level,
                resource: &definition.resource,
                arguments: None,
                caller: None,
                depth: 0,
            };
            let mut inliner = Inliner::new(self.chain, self.isolating, allowance, (id, attribute));
            let nodes = inliner.written_in(pattern, place, 0).unwrap_or_else(|Overflow| {
                let name = crate::syntax::ast::dotted(id, attribute);
                inliner.faults = vec![place.fault(Code::Limit, &name, span.start)];
                vec![Node::Print(Value::Unresolved { name, code: Some(Code::Limit) })]
            });
            self.shared_allowance -= (allowance - inliner.allowance).saturating_sub(free);

            let is_whole = inliner.faults.iter().all(|fault| !fault.shows);
            self.faults.append(&mut inliner.faults);
            if is_whole {
                return Some(nodes);
            }
            first.get_or_insert(nodes);
        }
        first
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Arc;

    fn link(sources: &[&str]) -> (Vec<Node>, Vec<Code>) {
        let scopes: Vec<_> = (sources.iter())
            .map(|&source| {
                let mut scope = Scope::new("xx");
                scope.add(&Arc::new(Resource::parse("", source.into())), &mut Default::default());
                scope
            })
            .collect();
        let chain: Vec<_> = scopes.iter().collect();
        let mut linker = Linker::new(&chain, &[]);
        let nodes = linker.link("m", None).unwrap();
        (nodes, linker.faults.iter().map(|fault| fault.code).collect())
    }

    fn text(sources: &[&str]) -> String {
        let mut text = String::new();
        crate::engine::preformat(&link(sources).0, &mut text);
        text
    }

    #[test]
    fn a_fallback_message_takes_the_terms_of_the_locale_asked_for() {
        assert_eq!(text(&["-t = ours", "-t = theirs\nm = { -t }"]), "ours");
    }

    #[test]
    fn a_broken_message_gives_way_inside_a_reference_too() {
        assert_eq!(text(&["m = a { x }\nx = { -gone }", "m = b\nx = X"]), "a X");
    }

    #[test]
    fn a_cycle_gives_way_to_the_next_locale() {
        assert_eq!(
            link(&["m = { m }", "m = M"]),
            (vec![Node::Text("M".into())], vec![Code::Cycle])
        );
    }

    #[test]
    fn a_missing_term_attribute_only_picks_the_default_variant() {
        let (nodes, codes) = link(&["-t = T\nm = { -t.gender ->\n *[x] ours\n}", "m = theirs"]);
        assert!(matches!(nodes[..], [Node::Select { .. }]));
        assert_eq!(codes, [Code::UnknownReference]);
    }

    #[test]
    fn doubling_terms_stop_at_the_limit() {
        let terms: String =
            (0..40).map(|n| format!("-t{n} = {{-t{0}}}{{-t{0}}}\n", n + 1)).collect();
        assert_eq!(link(&[&format!("{terms}-t40 = x\nm = {{ -t0 }}")]).1, [Code::Limit]);
    }
}
