//! From fluent-syntax's tree to ours, refusing the few things that the parser lets through and
//! Fluent 1.0 does not.

use super::ast::{Attribute, Element, Entry, Expression, Literal, Named, Pattern, Reference};
use super::chunks::Chunk;
use super::indent::{self, Piece};
use super::{Problem, explain, guard};
use crate::diagnostic::Code;
use crate::limits;
use fluent_syntax::ast::{self as upstream, InlineExpression as Inline};
use fluent_syntax::parser::ErrorKind;
use std::ops::Range;

pub struct Converter<'a> {
    pub chunk: &'a Chunk<'a>,
    /// The text that the tree was parsed from, and borrows.
    pub masked: &'a str,
}

/// Most entries are one line of text, which needs no parser.
pub fn plain_entry(chunk: &Chunk) -> Option<Entry> {
    let line = chunk.text.trim_end_matches([' ', '\n']);
    let (id, value) = line.split_once('=')?;
    let value = value.trim_start_matches(' ');
    let is_plain = memchr::memchr3(b'{', b'}', b'\n', line.as_bytes()).is_none()
        && !value.is_empty()
        && !value.contains('\r');
    is_plain.then(|| {
        new_entry(chunk, id.trim_end_matches(' '), Some(vec![Element::Text(value.into())]))
    })
}

fn new_entry(chunk: &Chunk, id: &str, value: Option<Pattern>) -> Entry {
    Entry {
        id: id.into(),
        value,
        attributes: Vec::new(),
        span: chunk.start..chunk.start + chunk.text.trim_end().len(),
        valid_end: chunk.start + chunk.text.trim_end().len(),
        comment: chunk.comment.clone(),
        group_comment: chunk.group_comment.clone(),
    }
}

impl Converter<'_> {
    pub fn entry(
        &self,
        id: &upstream::Identifier<&str>,
        value: Option<&upstream::Pattern<&str>>,
        attributes: &[upstream::Attribute<&str>],
        report: &mut dyn FnMut(Problem),
    ) -> Result<Entry, Problem> {
        if attributes.len() > limits::ATTRIBUTES {
            return Err(guard::over_limit(0, limits::ATTRIBUTES, "attributes"));
        }
        let Chunk { text, start, .. } = self.chunk;
        let value = value.map(|value| self.pattern(id.name, value)).transpose()?;
        let mut entry = new_entry(self.chunk, &text[..self.range(id.name).end], value);
        for upstream::Attribute { id, value } in attributes {
            let offset = self.range(id.name).start - 1;
            if entry.pattern(Some(id.name)).is_some() {
                let message =
                    format!("\".{}\" is defined twice. The first wins; remove one.", id.name);
                report(Problem { code: Code::Duplicate, offset, message });
            } else {
                let value = self.pattern(id.name, value)?;
                let name = id.name.into();
                entry.attributes.push(Attribute { name, value, offset: start + offset });
            }
        }
        Ok(entry)
    }

    fn range(&self, slice: &str) -> Range<usize> {
        let start = slice.as_ptr().addr() - self.masked.as_ptr().addr();
        start..start + slice.len()
    }

    fn original(&self, slice: &str) -> String {
        self.chunk.text[self.range(slice)].into()
    }

    /// `label` is the id or variant key that the pattern follows.
    fn pattern(&self, label: &str, pattern: &upstream::Pattern<&str>) -> Result<Pattern, Problem> {
        let pieces = pattern.elements.iter().map(|element| match element {
            upstream::PatternElement::TextElement { value } => Ok(Piece::Text(self.range(value))),
            upstream::PatternElement::Placeable { expression } => {
                self.expression(expression).map(Piece::Placeable)
            }
        });
        let label_end = self.range(label).end;
        let start = label_end + self.masked[label_end..].find(['=', ']']).map_or(0, |at| at + 1);
        Ok(indent::dedent(self.chunk.text, start, pieces.collect::<Result<_, _>>()?))
    }

    fn expression(&self, expression: &upstream::Expression<&str>) -> Result<Expression, Problem> {
        let (selector, variants) = match expression {
            upstream::Expression::Inline(inline) => return self.inline(inline),
            upstream::Expression::Select { selector, variants } => (selector, variants),
        };
        let default = variants.iter().position(|variant| variant.default).ok_or_else(|| {
            Problem::syntax(0, explain::describe(&ErrorKind::MissingDefaultVariant))
        })?;
        let variants = variants.iter().map(|variant| {
            let (upstream::VariantKey::Identifier { name: key }
            | upstream::VariantKey::NumberLiteral { value: key }) = variant.key;
            Ok((self.original(key), self.pattern(key, &variant.value)?))
        });
        Ok(Expression::Select {
            selector: Box::new(self.inline(selector)?),
            variants: variants.collect::<Result<_, _>>()?,
            default,
        })
    }

    fn inline(&self, inline: &Inline<&str>) -> Result<Expression, Problem> {
        Ok(match inline {
            Inline::StringLiteral { value } => Expression::Literal(self.string(value)?),
            Inline::NumberLiteral { value } => {
                Expression::Literal(Literal::Number(self.original(value)))
            }
            Inline::VariableReference { id } => Expression::Variable(id.name.into()),
            Inline::MessageReference { id, attribute } => {
                self.reference(self.range(id.name), attribute.as_ref(), Named::new())
            }
            Inline::TermReference { id, attribute, arguments } => {
                let name = self.range(id.name);
                let named = self.named(arguments.as_ref().map_or(&[], |call| &call.named))?;
                self.reference(name.start - 1..name.end, attribute.as_ref(), named)
            }
            Inline::FunctionReference { id, arguments } => Expression::Call {
                name: id.name.into(),
                positional: (arguments.positional.iter())
                    .map(|argument| self.inline(argument))
                    .collect::<Result<_, _>>()?,
                named: self.named(&arguments.named)?,
            },
            Inline::Placeable { expression } => {
                Expression::Nested(Box::new(self.expression(expression)?))
            }
        })
    }

    fn reference(
        &self,
        id: Range<usize>,
        attribute: Option<&upstream::Identifier<&str>>,
        arguments: Named,
    ) -> Expression {
        Expression::Reference(Reference {
            offset: self.chunk.start + id.start,
            id: self.chunk.text[id].into(),
            attribute: attribute.map(|attribute| attribute.name.into()),
            arguments,
        })
    }

    fn named(&self, arguments: &[upstream::NamedArgument<&str>]) -> Result<Named, Problem> {
        let named = arguments.iter().map(|argument| match self.inline(&argument.value)? {
            Expression::Literal(literal) => Ok((argument.name.name.into(), literal)),
            _ => {
                let at = self.range(argument.name.name).start;
                Err(Problem::syntax(at, explain::describe(&ErrorKind::ExpectedLiteral)))
            }
        });
        named.collect()
    }

    /// The parser takes `\{` for an escape, and the resolver then prints U+FFFD.
    fn string(&self, raw: &str) -> Result<Literal, Problem> {
        if raw.contains("\\{") && raw.replace("\\\\", "").contains("\\{") {
            let kind = ErrorKind::UnknownEscapeSequence(String::new());
            return Err(Problem::syntax(self.range(raw).start, explain::describe(&kind)));
        }
        Ok(Literal::String(self.original(raw)))
    }
}
