//! Text with mathematics in it, as the front end sets it.

use crate::scene::{Face, Script, Span, Text};
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct RichText {
    /// The same in plain Unicode.
    pub plain: String,
    spans: Vec<RichSpan>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct RichSpan {
    text: String,
    #[cfg_attr(feature = "web", tsify(type = r#""prose" | "variable" | "symbol""#))]
    face: &'static str,
    /// The element that raises or lowers it, if any does.
    #[cfg_attr(feature = "web", tsify(type = r#""" | "sup" | "sub""#))]
    script: &'static str,
}

impl From<&Text> for RichText {
    fn from(text: &Text) -> Self {
        Self { plain: text.to_string(), spans: text.spans.iter().map(RichSpan::from).collect() }
    }
}

impl From<&str> for RichText {
    /// Prose alone. The text is never read as markup, so it may be a user's.
    fn from(prose: &str) -> Self {
        let span = RichSpan { text: prose.into(), face: "prose", script: "" };
        Self { plain: prose.into(), spans: vec![span] }
    }
}

impl From<&Span> for RichSpan {
    fn from(span: &Span) -> Self {
        let face = match span.face {
            Face::Prose => "prose",
            Face::Variable => "variable",
            Face::Symbol => "symbol",
        };
        let script = match span.script {
            Script::Base => "",
            Script::Super => "sup",
            Script::Sub => "sub",
        };
        Self { text: span.text.clone(), face, script }
    }
}
