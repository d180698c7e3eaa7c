//! From a linked message to a pattern that fluent-bundle can format.
//!
//! The crate has no hook for plural selection, and its functions must be `Send + 'static`. So every
//! selector and every call becomes a call of one of three functions that ask the host.

use crate::link::tree::{Node, Value};
use crate::syntax::ast::Literal;
use fluent_syntax::ast::{
    CallArguments, Expression, Identifier, InlineExpression, NamedArgument, Pattern,
    PatternElement, Variant, VariantKey,
};

/// `SELECT(selector, key, …)` gives the winning key.
pub const SELECT: &str = "SELECT";
/// `CALL(name, argument, …)` gives the result of the host's function.
pub const CALL: &str = "CALL";
/// `UNRESOLVED(name, code)` stands for a reference that leads nowhere.
pub const UNRESOLVED: &str = "UNRESOLVED";

type Inline<'a> = InlineExpression<&'a str>;

pub fn pattern(nodes: &[Node]) -> Pattern<&str> {
    Pattern { elements: nodes.iter().map(element).collect() }
}

fn element(node: &Node) -> PatternElement<&str> {
    let expression = match node {
        Node::Text(value) | Node::Verbatim(value) => return PatternElement::TextElement { value },
        Node::Print(printed) => Expression::Inline(value(printed)),
        Node::WrittenIn { nodes, .. } => group(nodes),
        Node::Select { selector, variants, default } => {
            let keys = variants.iter().map(|(key, _)| string(key));
            let variants = variants.iter().enumerate();
            Expression::Select {
                selector: call(SELECT, [value(selector)].into_iter().chain(keys), Vec::new()),
                variants: variants.map(|(at, (k, v))| variant(k, v, at == *default)).collect(),
            }
        }
    };
    PatternElement::Placeable { expression }
}

fn value(source: &Value) -> Inline<'_> {
    match source {
        Value::Text(nodes) => Inline::Placeable { expression: Box::new(group(nodes)) },
        Value::Number(value) => Inline::NumberLiteral { value },
        Value::Variable(name) => Inline::VariableReference { id: Identifier { name } },
        Value::Unresolved { name, code } => {
            let code = code.map(|code| string(code.as_str()));
            call(UNRESOLVED, [string(name)].into_iter().chain(code), Vec::new())
        }
        Value::Call { name, positional, named } => {
            let named = named.iter().map(|(name, literal)| NamedArgument {
                name: Identifier { name: name.as_str() },
                value: match literal {
                    Literal::String(raw) => string(raw),
                    Literal::Number(value) => Inline::NumberLiteral { value },
                },
            });
            let positional = [string(name)].into_iter().chain(positional.iter().map(value));
            call(CALL, positional, named.collect())
        }
    }
}

/// A select with one variant is the only way to nest a pattern in an expression. Its selector is a
/// call because the resolver panics when its placeable limit strikes under a literal one.
fn group(nodes: &[Node]) -> Expression<&str> {
    let selector = call(SELECT, std::iter::empty(), Vec::new());
    Expression::Select { selector, variants: vec![variant("only", nodes, true)] }
}

fn variant<'a>(name: &'a str, nodes: &'a [Node], default: bool) -> Variant<&'a str> {
    Variant { key: VariantKey::Identifier { name }, value: pattern(nodes), default }
}

fn string(value: &str) -> Inline<'_> {
    Inline::StringLiteral { value }
}

fn call<'a>(
    name: &'a str,
    positional: impl Iterator<Item = Inline<'a>>,
    named: Vec<NamedArgument<&'a str>>,
) -> Inline<'a> {
    let arguments = CallArguments { positional: positional.collect(), named };
    Inline::FunctionReference { id: Identifier { name }, arguments }
}
