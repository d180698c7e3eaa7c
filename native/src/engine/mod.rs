//! Formatting with fluent-bundle.

mod host;
mod lower;

pub use host::Host;

use crate::link::tree::{self, Node};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use fluent_syntax::ast;

thread_local! {
    static PLAIN: FluentBundle<FluentResource> = FluentBundle::default();
    static HOSTED: FluentBundle<FluentResource> = host::hosted_bundle();
}

/// Puts the text of a message that needs no input into `out`.
pub fn preformat(nodes: &[Node], out: &mut String) {
    debug_assert!(tree::is_constant(nodes));
    let pattern = lower::pattern(nodes);
    out.clear();
    let written = PLAIN.with(|bundle| bundle.write_pattern(out, &pattern, None, &mut Vec::new()));
    debug_assert!(written.is_ok());
}

type Pattern<'a> = ast::Pattern<&'a str>;

self_cell::self_cell!(
    struct Lowered {
        owner: Vec<Node>,
        #[covariant]
        dependent: Pattern,
    }
);

/// A message that is ready to format. It borrows nothing from its bundle, so a callback may change
/// the bundle while the message is being formatted.
pub struct Program {
    lowered: Lowered,
    pub variables: Vec<String>,
}

/// fluent-bundle gives up after 100 placeables.
pub struct TooManyPlaceables;

impl Program {
    pub fn new(nodes: Vec<Node>) -> Self {
        let variables = tree::variables(&nodes);
        Self { lowered: Lowered::new(nodes, |nodes| lower::pattern(nodes)), variables }
    }

    /// Appends the text to `out`. `args` must hold every one of `variables`.
    #[expect(clippy::borrowed_box, reason = "a scoped thread-local cannot hold an unsized type")]
    pub fn write(
        &self,
        out: &mut String,
        args: &FluentArgs,
        host: &Box<dyn Host>,
    ) -> Result<(), TooManyPlaceables> {
        let pattern = self.lowered.borrow_dependent();
        let mut errors = Vec::new();
        let written = host::HOST.set(host, || {
            HOSTED.with(|bundle| bundle.write_pattern(out, pattern, Some(args), &mut errors))
        });
        // Linking and the host leave the crate no other error to find.
        if written.is_ok() && errors.is_empty() { Ok(()) } else { Err(TooManyPlaceables) }
    }
}
