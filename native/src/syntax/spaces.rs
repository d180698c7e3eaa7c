//! Reads a no-break or ideographic space as an ordinary one, where the syntax wants a space.
//!
//! Keyboards and input methods type them unasked. One character takes the place of one, so lines
//! and columns stay true.

use super::chunks;

pub fn is_odd(character: char) -> bool {
    matches!(character, '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}')
}

fn is_blank(character: char) -> bool {
    character == ' ' || is_odd(character)
}

#[derive(Clone, Copy, PartialEq)]
enum Frame {
    Expression,
    Variants,
}

#[derive(Default)]
pub struct Mended {
    pub text: String,
    /// For each line that was mended, the first space's offset in `text`, and what it was.
    pub places: Vec<(usize, char)>,
    frames: Vec<Frame>,
    line_start: usize,
}

/// Nothing, if all such spaces are part of some text.
pub fn mend(source: &str) -> Option<Mended> {
    let mut first_bytes = memchr::memchr3_iter(0xC2, 0xE2, 0xE3, source.as_bytes());
    first_bytes.find(|&at| source[at..].starts_with(is_odd))?;
    let mut mended = Mended { text: String::with_capacity(source.len()), ..Mended::default() };
    for line in source.split_inclusive('\n') {
        mended.line(line);
    }
    (!mended.places.is_empty()).then_some(mended)
}

impl Mended {
    fn line(&mut self, line: &str) {
        self.line_start = self.text.len();
        if line.starts_with('#') {
            self.frames.clear();
            let rest = line.trim_start_matches('#');
            let (marks, text) = line
                .split_at(line.len() - rest.len() + rest.chars().next().map_or(0, char::len_utf8));
            self.push_syntax(marks);
            return self.text.push_str(text);
        }
        let syntax =
            definition(line).inspect(|_| self.frames.clear()).unwrap_or_else(|| self.opening(line));
        self.push_syntax(&line[..syntax]);
        self.pattern(&line[syntax..]);
    }

    /// How much of a line inside an entry is indent, a variant's key or an attribute's name.
    fn opening(&self, line: &str) -> usize {
        let rest = line.trim_start_matches(is_blank);
        let indent = line.len() - rest.len();
        let in_variants = self.frames.last() == Some(&Frame::Variants);
        let attribute =
            rest.strip_prefix('.').and_then(definition).filter(|_| self.frames.is_empty());
        let is_key = in_variants && (rest.starts_with('[') || rest.starts_with("*["));
        if let Some(end) = attribute.map(|name| name + 1).or(rest.find(']').filter(|_| is_key)) {
            return indent + end;
        }
        // After an ordinary space it is text, as in a Japanese paragraph. And it must not turn what
        // looks like the next message into a line of this one.
        let is_indent = line.starts_with(is_odd) && definition(rest).is_none();
        if is_indent || (in_variants && rest.starts_with('}')) { indent } else { 0 }
    }

    fn pattern(&mut self, text: &str) {
        let (mut in_string, mut previous) = (false, '\n');
        for character in text.chars() {
            let in_expression = self.frames.last() == Some(&Frame::Expression);
            match character {
                '"' if in_expression && previous != '\\' => in_string = !in_string,
                _ if in_string => {}
                '{' => self.frames.push(Frame::Expression),
                '}' => drop(self.frames.pop()),
                '>' if in_expression && previous == '-' => {
                    self.frames.pop();
                    self.frames.push(Frame::Variants);
                }
                // Variants start on the next line, so after the arrow there is no text.
                _ if is_odd(character) && (in_expression || self.is_after_arrow()) => {
                    self.push_space(character);
                    continue;
                }
                _ => {}
            }
            self.text.push(character);
            previous = if previous == '\\' { ' ' } else { character };
        }
    }

    fn is_after_arrow(&self) -> bool {
        self.frames.last() == Some(&Frame::Variants) && {
            let line = &self.text[self.line_start..];
            line.trim_end_matches(' ').ends_with("->")
                && !line.trim_start_matches([' ', '*']).starts_with('[')
        }
    }

    fn push_syntax(&mut self, text: &str) {
        for character in text.chars() {
            if is_odd(character) { self.push_space(character) } else { self.text.push(character) }
        }
    }

    fn push_space(&mut self, typed: char) {
        if self.places.last().is_none_or(|&(at, _)| at < self.line_start) {
            self.places.push((self.text.len(), typed));
        }
        self.text.push(' ');
    }
}

/// The length of `id =`, with any kind of space, if the text starts with that.
fn definition(text: &str) -> Option<usize> {
    let id = chunks::leading_id(text)?;
    let rest = text[id.len()..].trim_start_matches(is_blank).strip_prefix('=')?;
    Some(text.len() - rest.len())
}
