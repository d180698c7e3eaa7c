//! A parsed entry. Unlike fluent-syntax's tree it owns its text, has the white space that Fluent
//! 1.0 prescribes, and knows where its references stand.

use fluent_syntax::unicode::unescape_unicode_to_string;
use std::borrow::Cow;
use std::ops::Range;

#[derive(Debug)]
pub struct Entry {
    /// A term's id starts with `-`, which keeps terms and messages apart (fluent-rs#371).
    pub id: String,
    pub value: Option<Pattern>,
    pub attributes: Vec<Attribute>,
    pub span: Range<usize>,
    /// Where its valid lines end. Broken lines may follow them inside `span`.
    pub valid_end: usize,
    /// The `#` lines right above the entry; empty if there are none.
    pub comment: Range<usize>,
    /// The last `##` lines before the entry.
    pub group_comment: Range<usize>,
}

impl Entry {
    pub fn is_term(&self) -> bool {
        self.id.starts_with('-')
    }

    pub fn pattern(&self, attribute: Option<&str>) -> Option<&Pattern> {
        match attribute {
            None => self.value.as_ref(),
            Some(name) => self.attributes.iter().find(|a| a.name == name).map(|a| &a.value),
        }
    }
}

#[derive(Debug)]
pub struct Attribute {
    pub name: String,
    pub value: Pattern,
    pub offset: usize,
}

pub type Pattern = Vec<Element>;

#[derive(Debug)]
pub enum Element {
    Text(String),
    Placeable(Box<Expression>),
}

#[derive(Debug)]
pub enum Expression {
    Literal(Literal),
    Variable(String),
    Reference(Reference),
    Call { name: String, positional: Vec<Expression>, named: Named },
    Select { selector: Box<Expression>, variants: Vec<(String, Pattern)>, default: usize },
    Nested(Box<Expression>),
}

#[derive(Debug)]
pub struct Reference {
    pub id: String,
    pub attribute: Option<String>,
    pub arguments: Named,
    pub offset: usize,
}

pub type Named = Vec<(String, Literal)>;

/// As written in the source, escapes and trailing zeros included.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    String(String),
    Number(String),
}

pub fn unescape(raw: &str) -> Cow<'_, str> {
    unescape_unicode_to_string(raw)
}

/// The value of a variant key or literal that is a number. Finite, so that JSON can hold it.
pub fn number_value(raw: &str) -> Option<f64> {
    let is_number = raw.starts_with(|c: char| c == '-' || c.is_ascii_digit());
    is_number.then(|| raw.parse::<f64>().ok()).flatten().map(|n| n.clamp(f64::MIN, f64::MAX))
}

/// How bundles and messages name a value (`login`) or an attribute (`login.title`).
pub fn dotted(id: &str, attribute: Option<&str>) -> String {
    attribute.map_or_else(|| id.into(), |name| format!("{id}.{name}"))
}
