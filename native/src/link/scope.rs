//! The entries of one locale, by id.

use crate::diagnostic::{Code, Diagnostics};
use crate::syntax::Resource;
use crate::syntax::ast::Entry;
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub struct Definition {
    pub resource: Arc<Resource>,
    index: usize,
}

impl Definition {
    pub fn entry(&self) -> &Entry {
        &self.resource.entries[self.index]
    }
}

#[derive(Default)]
pub struct Scope {
    pub locale: String,
    definitions: Vec<Definition>,
    by_id: FxHashMap<String, usize>,
}

impl Scope {
    pub fn new(locale: &str) -> Self {
        Self { locale: locale.into(), ..Self::default() }
    }

    pub fn get(&self, id: &str) -> Option<&Definition> {
        self.by_id.get(id).map(|&at| &self.definitions[at])
    }

    /// In the order in which they were first defined.
    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    /// Adds the entries whose ids are new, and reports the others.
    pub fn add(&mut self, resource: &Arc<Resource>, diagnostics: &mut Diagnostics) {
        self.by_id.reserve(resource.entries.len());
        for (index, entry) in resource.entries.iter().enumerate() {
            let Some(first) = self.get(&entry.id) else {
                self.set(Definition { resource: resource.clone(), index });
                continue;
            };
            diagnostics.report(|| {
                let at = first.resource.position(first.entry().span.start);
                let message = format!(
                    "\"{}\" is already defined at {}:{}:{}, which wins. Rename or remove one.",
                    entry.id, first.resource.file, at.line, at.column
                );
                resource.diagnose(Code::Duplicate, entry.span.start, message).about(&entry.id)
            });
        }
    }

    /// Takes all of `other`'s entries, in place of any with the same id.
    pub fn replace_with(&mut self, other: Self) {
        if self.definitions.is_empty() {
            (self.definitions, self.by_id) = (other.definitions, other.by_id);
        } else {
            other.definitions.into_iter().for_each(|definition| self.set(definition));
        }
    }

    fn set(&mut self, definition: Definition) {
        let end = self.definitions.len();
        match *self.by_id.entry(definition.entry().id.clone()).or_insert(end) {
            at if at == end => self.definitions.push(definition),
            at => self.definitions[at] = definition,
        }
    }
}
