//! A linked message: it refers to nothing but its caller's variables and to functions.

use crate::diagnostic::Code;
use crate::syntax::ast::Named;

#[derive(Debug, PartialEq)]
pub enum Node {
    /// The translator's text, which a transform may change.
    Text(String),
    /// A string literal or an isolation mark, which no transform changes.
    Verbatim(String),
    Print(Value),
    Select {
        selector: Value,
        variants: Vec<(String, Vec<Node>)>,
        default: usize,
    },
    /// Text from a fallback, which keeps the number and plural rules of its own locale.
    WrittenIn {
        locale: String,
        nodes: Vec<Node>,
    },
}

#[derive(Debug, PartialEq)]
pub enum Value {
    Text(Vec<Node>),
    Number(String),
    Variable(String),
    Call {
        name: String,
        positional: Vec<Value>,
        named: Named,
    },
    /// Shows as `{name}`. It has no code if it is a term's missing argument, which is no error.
    Unresolved {
        name: String,
        code: Option<Code>,
    },
}

impl Node {
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Verbatim(text) => Some(text),
            _ => None,
        }
    }
}

pub fn is_constant(nodes: &[Node]) -> bool {
    nodes.iter().all(|node| node.as_text().is_some())
}

/// Whether any variant has a letter outside tags and entities, and so is in some language.
pub fn has_words(nodes: &[Node]) -> bool {
    nodes.iter().any(|node| match node {
        Node::Text(text) | Node::Verbatim(text) => has_letters(text),
        Node::Select { variants, .. } => variants.iter().any(|(_, nodes)| has_words(nodes)),
        Node::WrittenIn { .. } => true,
        Node::Print(_) => false,
    })
}

fn has_letters(mut text: &str) -> bool {
    while let Some(at) = text.find(|c: char| c.is_alphabetic() || matches!(c, '<' | '&')) {
        let end = match text.as_bytes()[at] {
            b'<' => text[at..].find('>'),
            b'&' => text[at..].find([';', ' ']),
            _ => return true,
        };
        text = &text[at + end.unwrap_or(0) + 1..];
    }
    false
}

/// Whether it is more than text and plain variables.
pub fn may_select(nodes: &[Node]) -> bool {
    nodes
        .iter()
        .any(|node| node.as_text().is_none() && !matches!(node, Node::Print(Value::Variable(_))))
}

/// Changes the text that a reader sees. Selectors and arguments stay, so that they still match.
pub fn transform_text(nodes: &mut [Node], transform: &mut dyn FnMut(&mut String)) {
    for node in nodes {
        match node {
            Node::Text(text) => transform(text),
            Node::Select { variants, .. } => {
                variants.iter_mut().for_each(|(_, nodes)| transform_text(nodes, transform));
            }
            Node::WrittenIn { nodes, .. } => transform_text(nodes, transform),
            Node::Verbatim(_) | Node::Print(_) => {}
        }
    }
}

/// The names of the variables in any variant, sorted, each once.
pub fn variables(nodes: &[Node]) -> Vec<String> {
    let mut names = Vec::new();
    collect_from_nodes(nodes, &mut names);
    names.sort_unstable();
    names.dedup();
    names.into_iter().map(String::from).collect()
}

fn collect_from_nodes<'a>(nodes: &'a [Node], names: &mut Vec<&'a str>) {
    for node in nodes {
        match node {
            Node::Print(value) => collect_from_value(value, names),
            Node::Select { selector, variants, .. } => {
                collect_from_value(selector, names);
                variants.iter().for_each(|(_, nodes)| collect_from_nodes(nodes, names));
            }
            Node::WrittenIn { nodes, .. } => collect_from_nodes(nodes, names),
            Node::Text(_) | Node::Verbatim(_) => {}
        }
    }
}

fn collect_from_value<'a>(value: &'a Value, names: &mut Vec<&'a str>) {
    match value {
        Value::Variable(name) => names.push(name),
        Value::Text(nodes) => collect_from_nodes(nodes, names),
        Value::Call { positional, .. } => {
            positional.iter().for_each(|value| collect_from_value(value, names));
        }
        Value::Number(_) | Value::Unresolved { .. } => {}
    }
}
