//! Turns the resources of an assembly into one JSON bundle per locale, in parallel.

mod faults;
mod fingerprint;
mod json;
mod outline;
mod pseudo;

use crate::diagnostic::{Code, Diagnostic, Diagnostics};
use crate::link::{Definition, Linker, Scope, tree};
use crate::syntax::Resource;
use crate::syntax::ast::{self, Attribute, Element};
use crate::system;
use serde::Deserialize;
use std::borrow::Cow;
use std::sync::Arc;

/// What to load. JavaScript draws it up, because naming locales and their fallbacks takes `Intl`.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Plan {
    scopes: Vec<ScopePlan>,
    targets: Vec<Target>,
    /// The index of the default locale's scope.
    source: usize,
    /// Leave the translator's text apart from the rest, for a JavaScript transform.
    split_text: bool,
    /// Of a target with no outline, write only the translations that select.
    #[serde(default)]
    abridged: bool,
}

#[derive(Deserialize)]
struct ScopePlan {
    locale: String,
    /// The resources of `dir`, then those of each folder that overrides it.
    layers: Vec<Vec<ResourcePlan>>,
}

#[derive(Deserialize)]
struct ResourcePlan {
    file: String,
    /// Given for FTL that is in no file.
    source: Option<String>,
}

#[derive(Deserialize)]
struct Target {
    /// Indexes of scopes: the locale's own, then its fallbacks.
    chain: Vec<usize>,
    /// For each of them, whether its placeables get isolation marks.
    isolating: Vec<bool>,
    /// Also list each entry with its place, source and comment.
    outline: bool,
    pseudo: Option<pseudo::Style>,
}

/// One target, as JSON texts.
pub struct Compiled {
    pub messages: Vec<u8>,
    pub diagnostics: String,
    pub outline: Option<String>,
}

pub fn compile(plan: &Plan) -> serde_json::Result<Vec<Compiled>> {
    // Most scopes serve one target. Those live only while it is compiled, which spares memory and cache.
    let mut uses = vec![0; plan.scopes.len()];
    let fallbacks = plan.targets.iter().flat_map(|target| &target.chain[1..]);
    let all = plan.targets.iter().flat_map(|target| &target.chain);
    all.chain(fallbacks).chain([&plan.source; 2]).for_each(|&index| uses[index] += 1);
    let wanted: Vec<_> = plan.scopes.iter().zip(uses).collect();
    let shared = system::map(&wanted, |&(scope, uses)| (uses > 1).then(|| load_scope(scope)));

    let compile_target = |target: &Target| {
        let first = target.chain[0];
        let unshared = shared[first].is_none().then(|| load_scope(&plan.scopes[first]));
        let loaded = |index: usize| shared[index].as_ref().or(unshared.as_ref()).expect("loaded");
        let chain: Vec<_> = target.chain.iter().map(|&index| &loaded(index).0).collect();
        let (messages, linking) = compile_messages(plan, target, &chain, &loaded(plan.source).0)?;
        // A pseudo-locale has no files of its own, so it would only repeat the source's problems.
        let own = loaded(first).1.iter().chain(&linking).filter(|_| target.pseudo.is_none());
        let outline = target.outline.then(|| outline::of(chain[0], first == plan.source));
        let outline = outline.as_ref().map(serde_json::to_string);
        let diagnostics = serde_json::to_string(&own.collect::<Vec<_>>())?;
        Ok(Compiled { messages, diagnostics, outline: outline.transpose()? })
    };
    system::map(&plan.targets, compile_target).into_iter().collect()
}

fn load_scope(plan: &ScopePlan) -> (Scope, Vec<Diagnostic>) {
    let mut scope = Scope::new(&plan.locale);
    let mut found = Vec::new();
    let mut duplicates = Diagnostics::default();
    for layer in &plan.layers {
        let mut entries = Scope::default();
        for ResourcePlan { file, source } in layer {
            let mut resource = match source {
                Some(source) => Resource::parse(file, source.clone()),
                None => Resource::read(file),
            };
            found.append(&mut resource.diagnostics);
            entries.add(&Arc::new(resource), &mut duplicates);
        }
        scope.replace_with(entries);
    }
    found.append(&mut duplicates.0);
    (scope, found)
}

fn compile_messages(
    plan: &Plan,
    target: &Target,
    chain: &[&Scope],
    source: &Scope,
) -> serde_json::Result<(Vec<u8>, Vec<Diagnostic>)> {
    let source_chain = [source];
    let mut source_linker = Linker::new(&source_chain, &[false]);
    let mut linker = Linker::new(chain, &target.isolating);
    let mut reporter = faults::Reporter::new(chain);
    let mut writer = json::MessagesWriter::new(plan.split_text);
    let is_whole = !plan.abridged || target.outline;

    for (level, definition, attribute) in keys(chain) {
        system::enter(&definition.resource.file, definition.entry().span.start);
        let id = definition.entry().id.as_str();
        let name = attribute.map(|attribute| attribute.name.as_str());
        if let Some(attribute) = attribute.filter(|a| !is_allowed(a, id, source)) {
            if level == 0 {
                reporter.diagnostics.report(|| extra_attribute(definition, attribute));
            }
            continue;
        }
        let key = name.map_or(Cow::from(id), |_| ast::dotted(id, name).into());
        // Most messages are only text, which linking would just copy.
        let pattern = definition.entry().pattern(name).map(Vec::as_slice);
        if let (Some([Element::Text(text)]), None, false) =
            (pattern, target.pseudo, plan.split_text)
        {
            if is_whole {
                writer.write_text(&key, text)?;
            }
            continue;
        }
        let Some(mut nodes) = linker.link(id, name) else { continue };
        reporter.report(linker.faults.drain(..), id, name);
        if let Some(style) = target.pseudo {
            pseudo::apply(style, &mut nodes);
        }
        let may_select = !std::ptr::eq(chain[level], source) && tree::may_select(&nodes);
        let in_source = may_select.then(|| source_linker.link(id, name)).flatten();
        source_linker.faults.clear();
        let required = in_source.map(|nodes| tree::variables(&nodes));
        if is_whole || may_select {
            writer.write(&key, &nodes, required.as_deref())?;
        }
    }
    Ok((writer.finish(), reporter.diagnostics.0))
}

/// Every message value and attribute along the chain, at the first level that defines it.
fn keys<'a>(
    chain: &'a [&'a Scope],
) -> impl Iterator<Item = (usize, &'a Definition, Option<&'a Attribute>)> {
    chain.iter().enumerate().flat_map(move |(level, scope)| {
        let messages = scope.definitions().iter().filter(|d| !d.entry().is_term());
        messages.flat_map(move |definition| {
            let entry = definition.entry();
            let value = entry.value.as_ref().map(|_| None);
            let keys = value.into_iter().chain(entry.attributes.iter().map(Some));
            let is_first = move |attribute: &Option<&Attribute>| {
                let name = attribute.map(|attribute| attribute.name.as_str());
                let earlier = chain[..level].iter().filter_map(|scope| scope.get(&entry.id));
                earlier.map(Definition::entry).all(|entry| entry.pattern(name).is_none())
            };
            keys.filter(is_first).map(move |attribute| (level, definition, attribute))
        })
    })
}

/// `ftl.attrs()` is spread onto elements, so a translation must not bring an `href` of its own.
fn is_allowed(attribute: &Attribute, id: &str, source: &Scope) -> bool {
    const TEXT_ONLY: [&str; 5] = ["title", "alt", "label", "placeholder", "accesskey"];
    let name = attribute.name.as_str();
    TEXT_ONLY.contains(&name)
        || name.starts_with("aria-")
        || source.get(id).is_none_or(|original| original.entry().pattern(Some(name)).is_some())
}

fn extra_attribute(definition: &Definition, attribute: &Attribute) -> Diagnostic {
    let (id, name) = (&definition.entry().id, &attribute.name);
    let message = format!(
        "The default locale's \"{id}\" has no \".{name}\", so code cannot ask for this one. \
         Add it there, or remove it here."
    );
    let diagnostic = definition.resource.diagnose(Code::ExtraAttribute, attribute.offset, message);
    diagnostic.about(&ast::dotted(id, Some(name))).into_warning()
}
