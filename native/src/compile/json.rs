//! Writes linked messages in bundle format 1, which `packages/core/src/bundle.ts` defines.

use crate::engine;
use crate::link::tree::{self, Node, Value};
use crate::syntax::ast::{self, Literal};
use serde::Serialize;
use serde_json::Result;

#[derive(Clone, Copy)]
enum Tag {
    Select = 0,
    Call = 1,
    Number = 2,
    Text = 3,
    Unresolved = 4,
    Optional = 5,
    /// Text for the user's transform. JavaScript folds it away, so no bundle holds it.
    Transformable = -1,
}

/// The most that `Intl.NumberFormat` takes in every engine.
const MAX_FRACTION_DIGITS: usize = 20;

#[derive(Clone, Copy)]
struct Context<'a> {
    split_text: bool,
    in_selector: bool,
    /// The variables of the source message, if this is a translation of one.
    required: Option<&'a [String]>,
}

pub struct MessagesWriter {
    out: Vec<u8>,
    scratch: String,
    split_text: bool,
}

impl MessagesWriter {
    pub fn new(split_text: bool) -> Self {
        Self { out: b"{".to_vec(), scratch: String::new(), split_text }
    }

    pub fn write(&mut self, id: &str, nodes: &[Node], required: Option<&[String]>) -> Result<()> {
        self.start_line(id)?;
        self.pattern(nodes, Context { split_text: self.split_text, in_selector: false, required })
    }

    pub fn write_text(&mut self, id: &str, text: &str) -> Result<()> {
        self.start_line(id).and_then(|()| self.item(text))
    }

    /// JSON has no line feed inside a string, so JavaScript can find one message by its line.
    fn start_line(&mut self, id: &str) -> Result<()> {
        self.out.push(b'\n');
        self.key(id)
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.close(b'}');
        self.out.pop();
        self.out.shrink_to_fit();
        self.out
    }

    /// Every item ends in a comma, which `close` takes back from the last one.
    fn item(&mut self, value: &(impl Serialize + ?Sized)) -> Result<()> {
        serde_json::to_writer(&mut self.out, value)?;
        self.out.push(b',');
        Ok(())
    }

    fn close(&mut self, bracket: u8) {
        self.out.pop_if(|last| *last == b',');
        self.out.extend([bracket, b',']);
    }

    fn key(&mut self, name: &str) -> Result<()> {
        serde_json::to_writer(&mut self.out, name)?;
        self.out.push(b':');
        Ok(())
    }

    fn list(&mut self, items: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.out.push(b'[');
        items(self).map(|()| self.close(b']'))
    }

    fn tagged(&mut self, tag: Tag, fields: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.list(|json| json.item(&(tag as i8)).and_then(|()| fields(json)))
    }

    fn number(&mut self, number: f64) -> Result<()> {
        // An integer is written without serde_json's ".0".
        let integer = number as i64;
        let is_integer = (integer as f64).to_bits() == number.to_bits();
        if is_integer { self.item(&integer) } else { self.item(&number) }
    }

    /// A string, or texts and expressions in turn, with text at both ends.
    fn pattern(&mut self, nodes: &[Node], context: Context) -> Result<()> {
        if !context.split_text && tree::is_constant(nodes) {
            let mut text = std::mem::take(&mut self.scratch);
            engine::preformat(nodes, &mut text);
            return self.item(&text).map(|()| self.scratch = text);
        }
        self.list(|json| {
            let mut text = String::new();
            for node in nodes {
                match node {
                    Node::Verbatim(more) => text.push_str(more),
                    Node::Text(more) if !context.split_text => text.push_str(more),
                    _ => {
                        json.item(&text)?;
                        text.clear();
                        json.expression(node, context)?;
                    }
                }
            }
            json.item(&text)
        })
    }

    fn expression(&mut self, node: &Node, context: Context) -> Result<()> {
        let apart = Context { split_text: false, ..context };
        match node {
            Node::Text(text) | Node::Verbatim(text) => {
                self.tagged(Tag::Transformable, |json| json.item(text))
            }
            Node::Print(value) => self.value(value, apart),
            Node::WrittenIn { locale, nodes } => self.tagged(Tag::Text, |json| {
                json.pattern(nodes, context)?;
                json.item(locale)
            }),
            Node::Select { selector, variants, default } => self.tagged(Tag::Select, |json| {
                json.value(selector, Context { in_selector: true, ..apart })?;
                json.list(|json| {
                    variants.iter().try_for_each(|(key, _)| match ast::number_value(key) {
                        Some(number) => json.number(number),
                        None => json.item(key),
                    })
                })?;
                json.list(|json| variants.iter().try_for_each(|(_, v)| json.pattern(v, context)))?;
                json.item(default)
            }),
        }
    }

    fn value(&mut self, value: &Value, context: Context) -> Result<()> {
        match value {
            Value::Variable(name) => {
                let is_extra = context.required.is_some_and(|all| all.binary_search(name).is_err());
                if context.in_selector && is_extra {
                    self.tagged(Tag::Optional, |json| json.item(name))
                } else {
                    self.item(name)
                }
            }
            Value::Text(nodes) => self.tagged(Tag::Text, |json| json.pattern(nodes, context)),
            Value::Number(raw) => self.tagged(Tag::Number, |json| {
                match ast::number_value(raw).unwrap_or_default() {
                    zero if zero == 0.0 && zero.is_sign_negative() => json.item("-0")?,
                    number => json.number(number)?,
                }
                let Some((_, fraction)) = raw.split_once('.') else { return Ok(()) };
                let digits = fraction.len().min(MAX_FRACTION_DIGITS);
                json.item(&serde_json::json!({ "minimumFractionDigits": digits }))
            }),
            Value::Unresolved { name, code } => self.tagged(Tag::Unresolved, |json| {
                json.item(name)?;
                code.map_or(Ok(()), |code| json.item(code.as_str()))
            }),
            Value::Call { name, positional, named } => self.tagged(Tag::Call, |json| {
                json.item(name)?;
                json.list(|json| positional.iter().try_for_each(|v| json.value(v, context)))?;
                json.named(named, matches!(name.as_str(), "NUMBER" | "DATETIME"))
            }),
        }
    }

    /// FTL has no booleans, so `Intl`'s are spelled as strings.
    fn named(&mut self, named: &ast::Named, is_for_intl: bool) -> Result<()> {
        self.out.push(b'{');
        for (name, literal) in named {
            self.key(name)?;
            match literal {
                Literal::String(raw) => match &*ast::unescape(raw) {
                    word @ ("true" | "false") if is_for_intl => self.item(&(word == "true"))?,
                    text => self.item(text)?,
                },
                Literal::Number(raw) => self.number(ast::number_value(raw).unwrap_or_default())?,
            }
        }
        self.close(b'}');
        Ok(())
    }
}
