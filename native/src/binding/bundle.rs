//! Resources and bundles for `ftlkit/native`.

use super::{Job, to_json};
use crate::diagnostic::Diagnostics;
use crate::engine::Program;
use crate::link::tree::{self, Node, Value};
use crate::link::{Linker, Scope};
use crate::syntax::Resource;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use std::cell::RefCell;
use std::sync::Arc;

#[napi]
pub struct ParsedResource(Arc<Resource>);

#[napi]
impl ParsedResource {
    #[napi(catch_unwind)]
    pub fn diagnostics(&self) -> Result<String> {
        to_json(&self.0.diagnostics)
    }
}

#[napi(catch_unwind)]
pub fn parse_sync(source: String, name: String) -> ParsedResource {
    ParsedResource(Arc::new(Resource::parse(&name, source)))
}

#[napi(catch_unwind)]
pub fn parse(source: String, name: String) -> AsyncTask<Job<ParsedResource>> {
    Job::start(move || Ok(parse_sync(source, name)))
}

#[napi(object)]
pub struct MessageShape {
    pub has_value: bool,
    pub attributes: Vec<String>,
}

#[napi(object, object_from_js = false)]
pub struct Prepared {
    pub program: External<Program>,
    pub variables: Vec<String>,
    /// Texts and variables in turn, if it has nothing else.
    pub plain: Option<Vec<String>>,
}

/// No borrow of the scope lasts across a call into JavaScript, so callbacks may re-enter.
#[napi]
#[derive(Default)]
pub struct Entries(RefCell<Scope>);

#[napi]
impl Entries {
    #[napi(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Returns the duplicates.
    #[napi(catch_unwind)]
    pub fn add(&self, resource: &ParsedResource, overriding: bool) -> Result<String> {
        let mut duplicates = Diagnostics::default();
        if overriding {
            let mut added = Scope::default();
            added.add(&resource.0, &mut duplicates);
            self.0.borrow_mut().replace_with(added);
        } else {
            self.0.borrow_mut().add(&resource.0, &mut duplicates);
        }
        to_json(&duplicates.0)
    }

    #[napi(catch_unwind)]
    pub fn shape(&self, id: String) -> Option<MessageShape> {
        let scope = self.0.borrow();
        let entry = Some(scope.get(&id)?.entry()).filter(|entry| !entry.is_term())?;
        let attributes = entry.attributes.iter().map(|a| a.name.clone()).collect();
        Some(MessageShape { has_value: entry.value.is_some(), attributes })
    }

    #[napi(catch_unwind)]
    pub fn prepare(
        &self,
        key: String,
        isolating: bool,
        transform: Option<Function<String, String>>,
    ) -> Result<Option<Prepared>> {
        let (id, attribute) = key.split_once('.').map_or((&*key, None), |(id, a)| (id, Some(a)));
        let linked = Linker::new(&[&self.0.borrow()], &[isolating]).link(id, attribute);
        let Some(mut nodes) = linked.filter(|_| !id.starts_with('-')) else { return Ok(None) };
        if let Some(transform) = transform {
            let mut outcome = Ok(());
            tree::transform_text(&mut nodes, &mut |text| {
                if outcome.is_ok() {
                    outcome = transform.call(text.clone()).map(|changed| *text = changed);
                }
            });
            outcome?;
        }
        let plain = plain_parts(&nodes);
        let program = Program::new(nodes);
        let variables = program.variables.clone();
        Ok(Some(Prepared { variables, plain, program: External::new(program) }))
    }
}

fn plain_parts(nodes: &[Node]) -> Option<Vec<String>> {
    /// Past this, fluent-bundle gives up on a message.
    const MAX_PLACEABLES: usize = 100;
    let mut parts = vec![String::new()];
    for node in nodes {
        match node {
            Node::Print(Value::Variable(name)) => parts.extend([name.clone(), String::new()]),
            _ => parts.last_mut()?.push_str(node.as_text()?),
        }
    }
    (parts.len() / 2 <= MAX_PLACEABLES).then_some(parts)
}
