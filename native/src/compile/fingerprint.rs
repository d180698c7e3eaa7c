//! A short hash of what an entry says. Its id, comments, layout and order do not count.
//!
//! Users commit these in their ledgers, so the hash of an entry must never change.

use crate::syntax::ast::{self, Element, Entry, Expression, Literal, Named, Pattern};

/// FNV-1a, whose result is the same in every version of Rust and on every platform.
struct Hash(u64);

impl Hash {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    fn bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }

    /// Text never holds the byte 0xFF, so it cannot be taken for syntax.
    fn token(&mut self, kind: u8, name: &str) {
        self.bytes(&[0xFF, kind]);
        self.bytes(name.as_bytes());
        self.bytes(&[0xFF]);
    }

    /// A line break counts as a space, so that wrapping a long text changes nothing.
    fn text(&mut self, text: &str, is_after_space: &mut bool) {
        for &byte in text.as_bytes() {
            let is_space = matches!(byte, b' ' | b'\n');
            if !(is_space && *is_after_space) {
                self.bytes(&[if is_space { b' ' } else { byte }]);
            }
            *is_after_space = is_space;
        }
    }

    fn pattern(&mut self, pattern: &Pattern) {
        let mut is_after_space = false;
        for element in pattern {
            match element {
                Element::Text(text) => self.text(text, &mut is_after_space),
                Element::Placeable(expression) => {
                    if let Expression::Literal(Literal::String(raw)) = &**expression {
                        self.text(&ast::unescape(raw), &mut is_after_space);
                    } else {
                        self.expression(expression);
                        is_after_space = false;
                    }
                }
            }
        }
        self.token(b'/', "");
    }

    fn literal(&mut self, literal: &Literal) {
        match literal {
            Literal::String(raw) => self.token(b'"', &ast::unescape(raw)),
            Literal::Number(digits) => self.token(b'0', digits),
        }
    }

    fn named(&mut self, named: &Named) {
        for (name, value) in sorted(named.iter().map(|(name, value)| (name.as_str(), value))) {
            self.token(b':', name);
            self.literal(value);
        }
        self.token(b')', "");
    }

    fn expression(&mut self, expression: &Expression) {
        match expression {
            Expression::Literal(literal) => self.literal(literal),
            Expression::Variable(name) => self.token(b'$', name),
            Expression::Nested(inner) => self.expression(inner),
            Expression::Reference(reference) => {
                self.token(b'>', &ast::dotted(&reference.id, reference.attribute.as_deref()));
                self.named(&reference.arguments);
            }
            Expression::Call { name, positional, named } => {
                self.token(b'(', name);
                positional.iter().for_each(|argument| self.expression(argument));
                self.named(named);
            }
            Expression::Select { selector, variants, default } => {
                self.token(b'*', variants.get(*default).map_or("", |(key, _)| key));
                self.expression(selector);
                for (key, value) in
                    sorted(variants.iter().map(|(key, value)| (key.as_str(), value)))
                {
                    self.token(b'[', key);
                    self.pattern(value);
                }
                self.token(b'}', "");
            }
        }
    }
}

fn sorted<'a, Value>(pairs: impl Iterator<Item = (&'a str, Value)>) -> Vec<(&'a str, Value)> {
    let mut pairs: Vec<_> = pairs.collect();
    pairs.sort_by_key(|&(name, _)| name);
    pairs
}

pub fn of(entry: &Entry) -> String {
    let mut hash = Hash::new();
    entry.value.iter().for_each(|value| hash.pattern(value));
    for (name, value) in sorted(entry.attributes.iter().map(|a| (a.name.as_str(), &a.value))) {
        hash.token(b'.', name);
        hash.pattern(value);
    }
    format!("{:010x}", (hash.0 ^ (hash.0 >> 40)) & 0xFF_FFFF_FFFF)
}
