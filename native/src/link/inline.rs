//! Inlines the references of one pattern, within an allowance.

use super::tree::{self, Node, Value};
use super::{Definition, Fault, Scope};
use crate::diagnostic::Code;
use crate::limits;
use crate::syntax::Resource;
use crate::syntax::ast::{self, Element, Expression, Literal, Named, Pattern, Reference};

const FIRST_STRONG_ISOLATE: &str = "\u{2068}";
const POP_DIRECTIONAL_ISOLATE: &str = "\u{2069}";

/// What a node costs beyond its text, so that empty ones cannot multiply for free.
const NODE_BYTES: usize = 8;

/// The message is too deep or too large.
pub struct Overflow;

type Key<'a> = (&'a str, Option<&'a str>);

/// The reference to the term that is being inlined.
#[derive(Clone, Copy)]
pub struct Caller<'a> {
    level: usize,
    resource: &'a Resource,
    offset: usize,
}

/// Where the pattern that is being inlined stands.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub level: usize,
    pub resource: &'a Resource,
    /// Inside a term, its arguments are the only variables.
    pub arguments: Option<&'a Named>,
    pub caller: Option<Caller<'a>>,
    pub depth: usize,
}

impl<'a> Place<'a> {
    pub fn fault(self, code: Code, name: &str, offset: usize) -> Fault<'a> {
        let Self { level, resource, .. } = self;
        Fault { code, name: name.into(), resource, offset, level, shows: true }
    }
}

pub fn candidates<'a>(
    chain: &'a [&'a Scope],
    id: &'a str,
    attribute: Option<&'a str>,
) -> impl Iterator<Item = (usize, &'a Definition, &'a Pattern)> {
    chain.iter().enumerate().filter_map(move |(level, scope)| {
        let definition = scope.get(id)?;
        Some((level, definition, definition.entry().pattern(attribute)?))
    })
}

pub struct Inliner<'a> {
    chain: &'a [&'a Scope],
    isolating: &'a [bool],
    root: Key<'a>,
    trail: Vec<Key<'a>>,
    pub allowance: usize,
    pub faults: Vec<Fault<'a>>,
}

impl<'a> Inliner<'a> {
    pub fn new(
        chain: &'a [&'a Scope],
        isolating: &'a [bool],
        allowance: usize,
        root: Key<'a>,
    ) -> Self {
        Self { chain, isolating, root, trail: Vec::new(), allowance, faults: Vec::new() }
    }

    /// The pattern, marked with its locale if that matters and is not the surrounding one.
    pub fn written_in(
        &mut self,
        pattern: &'a Pattern,
        place: Place<'a>,
        outer_level: usize,
    ) -> Result<Vec<Node>, Overflow> {
        let nodes = self.pattern(pattern, place)?;
        if place.level == outer_level || tree::is_constant(&nodes) || !tree::has_words(&nodes) {
            return Ok(nodes);
        }
        Ok(vec![Node::WrittenIn { locale: self.chain[place.level].locale.clone(), nodes }])
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Overflow> {
        self.allowance = self.allowance.checked_sub(bytes + NODE_BYTES).ok_or(Overflow)?;
        Ok(())
    }

    fn copy(&mut self, text: &str) -> Result<String, Overflow> {
        self.spend(text.len()).map(|()| text.into())
    }

    fn pattern(&mut self, pattern: &'a Pattern, place: Place<'a>) -> Result<Vec<Node>, Overflow> {
        let mut nodes = Vec::with_capacity(pattern.len());
        for element in pattern {
            let expression = match element {
                Element::Text(text) => {
                    nodes.push(Node::Text(self.copy(text)?));
                    continue;
                }
                Element::Placeable(expression) => &**expression,
            };
            let is_isolated = self.isolating.get(place.level) == Some(&true)
                && pattern.len() > 1
                && needs_isolation(expression);
            nodes.extend(is_isolated.then(|| Node::Verbatim(FIRST_STRONG_ISOLATE.into())));
            match self.value(expression, place)? {
                Value::Text(inlined) => nodes.extend(inlined),
                Value::Unresolved { name, code: None } => {
                    if let Some(Caller { level, resource, offset }) = place.caller {
                        // The text is salvaged, so it is no reason to fall back.
                        let (code, name) = (Code::TermVariable, self.copy(&name)?);
                        self.faults.push(Fault {
                            code,
                            name,
                            resource,
                            offset,
                            level,
                            shows: false,
                        });
                    }
                    nodes.push(Node::Verbatim(format!("{{{name}}}")));
                }
                value => nodes.push(Node::Print(value)),
            }
            nodes.extend(is_isolated.then(|| Node::Verbatim(POP_DIRECTIONAL_ISOLATE.into())));
        }
        Ok(nodes)
    }

    fn value(&mut self, expression: &'a Expression, place: Place<'a>) -> Result<Value, Overflow> {
        if place.depth >= limits::LINK_DEPTH {
            return Err(Overflow);
        }
        let place = Place { depth: place.depth + 1, ..place };
        match expression {
            Expression::Literal(literal) => self.literal(literal),
            Expression::Variable(name) => self.variable(name, place),
            Expression::Reference(reference) => self.reference(reference, place),
            Expression::Nested(inner) => self.spend(0).and_then(|()| self.value(inner, place)),
            Expression::Call { name, positional, named } => {
                for (name, Literal::String(raw) | Literal::Number(raw)) in named {
                    self.spend(name.len() + raw.len())?;
                }
                let name = self.copy(name)?;
                let positional = positional.iter().map(|argument| self.value(argument, place));
                let positional = positional.collect::<Result<_, _>>()?;
                Ok(Value::Call { name, positional, named: named.clone() })
            }
            Expression::Select { selector, variants, default } => {
                self.select(selector, variants, *default, place).map(Value::Text)
            }
        }
    }

    fn literal(&mut self, literal: &Literal) -> Result<Value, Overflow> {
        Ok(match literal {
            Literal::Number(raw) => Value::Number(self.copy(raw)?),
            Literal::String(raw) => {
                Value::Text(vec![Node::Verbatim(self.copy(&ast::unescape(raw))?)])
            }
        })
    }

    fn variable(&mut self, name: &str, place: Place<'a>) -> Result<Value, Overflow> {
        let name = self.copy(name)?;
        match place.arguments.map(|named| named.iter().find(|(key, _)| *key == name)) {
            None => Ok(Value::Variable(name)),
            Some(Some((_, literal))) => self.literal(literal),
            Some(None) => Ok(Value::Unresolved { name: format!("${name}"), code: None }),
        }
    }

    fn select(
        &mut self,
        selector: &'a Expression,
        variants: &'a [(String, Pattern)],
        default: usize,
        place: Place<'a>,
    ) -> Result<Vec<Node>, Overflow> {
        let known_faults = self.faults.len();
        let selector = self.value(selector, place)?;
        self.faults[known_faults..].iter_mut().for_each(|fault| fault.shows = false);
        self.spend(variants.len())?;

        let winner = match &selector {
            Value::Text(nodes) if tree::is_constant(nodes) => {
                let text: String = nodes.iter().filter_map(Node::as_text).collect();
                let is_word = ast::number_value(&text).is_none();
                variants.iter().position(|(key, _)| is_word && *key == text).or(Some(default))
            }
            Value::Unresolved { code: None, .. } => Some(default),
            _ => None,
        };
        if let Some(winner) = winner {
            return self.pattern(&variants[winner].1, place);
        }
        let variants = (variants.iter())
            .map(|(key, pattern)| Ok((self.copy(key)?, self.pattern(pattern, place)?)))
            .collect::<Result<_, _>>()?;
        Ok(vec![Node::Select { selector, variants, default }])
    }

    fn reference(&mut self, reference: &'a Reference, from: Place<'a>) -> Result<Value, Overflow> {
        let key @ (id, attribute) = (reference.id.as_str(), reference.attribute.as_deref());
        self.spend(id.len() + attribute.map_or(0, str::len))?;
        if key == self.root || self.trail.contains(&key) {
            return Ok(self.unresolved(Code::Cycle, reference, from));
        }
        let arguments = id.starts_with('-').then_some(&reference.arguments).or(from.arguments);
        let caller =
            Caller { level: from.level, resource: from.resource, offset: reference.offset };
        let caller = id.starts_with('-').then_some(caller).or(from.caller);
        let known_faults = self.faults.len();
        let mut first = None;
        for (level, definition, pattern) in candidates(self.chain, id, attribute) {
            let place = Place { level, resource: &definition.resource, arguments, caller, ..from };
            let earlier_faults = self.faults.len();
            self.trail.push(key);
            let nodes = self.written_in(pattern, place, from.level)?;
            self.trail.pop();
            if self.faults[earlier_faults..].iter().all(|fault| !fault.shows) {
                // The broken definitions are still worth a diagnostic, but nobody sees them.
                self.faults[known_faults..].iter_mut().for_each(|fault| fault.shows = false);
                return Ok(Value::Text(nodes));
            }
            first.get_or_insert(nodes);
        }
        Ok(first
            .map_or_else(|| self.unresolved(Code::UnknownReference, reference, from), Value::Text))
    }

    fn unresolved(&mut self, code: Code, reference: &Reference, place: Place<'a>) -> Value {
        let name = ast::dotted(&reference.id, reference.attribute.as_deref());
        self.faults.push(place.fault(code, &name, reference.offset));
        Value::Unresolved { name, code: Some(code) }
    }
}

/// fluent-bundle's rule. It is applied here because inlining hides what kind a placeable was.
fn needs_isolation(expression: &Expression) -> bool {
    !matches!(expression, Expression::Reference(_) | Expression::Literal(Literal::String(_)))
}
