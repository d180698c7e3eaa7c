//! Turns the linker's faults into diagnostics, each place once.

use crate::diagnostic::{Code, Diagnostics};
use crate::limits;
use crate::link::{Fault, Scope};
use crate::syntax::{Resource, ast};
use rustc_hash::FxHashSet;

/// A suggestion is compared with every id, so only the first few faults get one.
const SUGGESTIONS: usize = 20;
const LONGEST_SUGGESTED_ID: usize = 100;

/// Finding a column takes as long as its line, and one line can hold any number of faults.
const FAULTS_PER_MESSAGE: usize = 5;

pub struct Reporter<'a> {
    chain: &'a [&'a Scope],
    reported: FxHashSet<(*const Resource, usize)>,
    pub diagnostics: Diagnostics,
}

impl<'a> Reporter<'a> {
    pub fn new(chain: &'a [&'a Scope]) -> Self {
        Self { chain, reported: FxHashSet::default(), diagnostics: Diagnostics::default() }
    }

    /// A fallback's faults are left to the report of its own locale.
    pub fn report<'f>(
        &mut self,
        faults: impl Iterator<Item = Fault<'f>>,
        id: &str,
        attribute: Option<&str>,
    ) {
        for fault in faults.filter(|fault| fault.level == 0).take(FAULTS_PER_MESSAGE) {
            if self.reported.insert((fault.resource, fault.offset)) {
                let message = self.describe(&fault);
                self.diagnostics.report(|| {
                    let diagnostic = fault.resource.diagnose(fault.code, fault.offset, message);
                    let diagnostic = diagnostic.about(&ast::dotted(id, attribute));
                    if fault.shows { diagnostic } else { diagnostic.into_warning() }
                });
            }
        }
    }

    fn describe(&self, Fault { code, name, .. }: &Fault) -> String {
        match code {
            Code::Cycle => format!("\"{{ {name} }}\" leads back to itself. Remove one reference."),
            Code::TermVariable => format!(
                "This term shows {{{name}}}: a term gets only its own arguments, never the \
                 message's variables. Pass it one, as in ({}: \"…\"), or make it a message.",
                name.trim_start_matches('$')
            ),
            Code::Limit => format!(
                "\"{name}\" goes more than {} references deep, or they add more than {} KB to \
                 it. Use fewer references.",
                limits::LINK_DEPTH,
                limits::MESSAGE_EXPANSION_BYTES >> 10
            ),
            _ => {
                let kind = match name {
                    _ if name.contains('.') => "an attribute",
                    _ if name.starts_with('-') => "a term",
                    _ => "a message",
                };
                let cure = match self.closest_id(name) {
                    Some(id) if id == name => {
                        "Give it a value, or name one of its attributes.".into()
                    }
                    Some(id) => format!("Did you mean \"{id}\"?"),
                    None if kind == "a message" => {
                        format!("Define it, or write ${name} for a variable.")
                    }
                    None => "Define it, or correct the name.".into(),
                };
                format!(
                    "\"{{ {name} }}\" refers to {kind} that neither this locale nor its fallbacks \
                     define. {cure}"
                )
            }
        }
    }

    fn closest_id(&self, name: &str) -> Option<&str> {
        if self.reported.len() > SUGGESTIONS
            || name.len() > LONGEST_SUGGESTED_ID
            || name.contains('.')
        {
            return None;
        }
        let tolerance = name.len().div_ceil(4);
        (self.chain.iter())
            .flat_map(|scope| scope.definitions())
            .map(|definition| definition.entry().id.as_str())
            .filter(|id| id.len().abs_diff(name.len()) <= tolerance)
            .map(|id| (strsim::osa_distance(id, name), id))
            .filter(|&(distance, _)| distance <= tolerance)
            .min()
            .map(|(_, id)| id)
    }
}
