//! Problems found in resources, with their place.

use crate::limits;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Code {
    Syntax,
    Space,
    Encoding,
    Unreadable,
    Limit,
    Duplicate,
    UnknownReference,
    TermVariable,
    Cycle,
    ExtraAttribute,
}

impl Code {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Space => "space",
            Self::Encoding => "encoding",
            Self::Unreadable => "unreadable",
            Self::Limit => "limit",
            Self::Duplicate => "duplicate",
            Self::UnknownReference => "unknown-reference",
            Self::TermVariable => "term-variable",
            Self::Cycle => "cycle",
            Self::ExtraAttribute => "extra-attribute",
        }
    }
}

/// Both count from 1. The column counts UTF-16 units, as editors do.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };
}

#[derive(Clone, Debug, Serialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: &'static str,
    pub message: String,
    pub file: String,
    #[serde(flatten)]
    pub position: Position,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
}

impl Diagnostic {
    pub fn error(code: Code, message: String, file: &str, position: Position) -> Self {
        // The first definition shows, so no reader sees anything broken.
        let severity = if code == Code::Duplicate { Severity::Warning } else { Severity::Error };
        Self { severity, code: code.as_str(), message, file: file.into(), position, id: None }
    }

    pub fn into_warning(mut self) -> Self {
        self.severity = Severity::Warning;
        self
    }

    pub fn about(mut self, id: &str) -> Self {
        self.id = Some(id.into());
        self
    }
}

/// A list that stops growing at the limit, and says so.
#[derive(Debug, Default)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl Diagnostics {
    pub fn report(&mut self, describe: impl FnOnce() -> Diagnostic) {
        if self.0.len() < limits::DIAGNOSTICS {
            self.0.push(describe());
        } else if self.0.len() == limits::DIAGNOSTICS {
            let Diagnostic { file, position, .. } = describe();
            let message = format!(
                "There are more than {} problems. Fix those listed to see the rest.",
                limits::DIAGNOSTICS
            );
            self.0.push(Diagnostic::error(Code::Limit, message, &file, position));
        }
    }
}
