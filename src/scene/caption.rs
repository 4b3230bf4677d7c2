//! A caption, and a scene made to stand alone with its caption set beneath it.

use super::shape::{Align, Key, Role};
use super::text::{Face, Span, Text};
use super::{Scene, breakpoint, type_size};
use kurbo::Point;

const LEADING: f64 = 21.0;

/// A headline that names what happens, and a sentence that says why.
#[derive(Clone, Debug)]
pub(crate) struct Caption {
    pub headline: Text,
    pub body: Text,
}

impl Caption {
    /// Adds the caption. Every caption takes at least the same room, so frames of a film line up.
    pub fn set_under(&self, mut scene: Scene) -> Scene {
        let mut line = 0;
        for (text, size, role) in [
            (&self.headline, type_size::FORMULA, Role::Text),
            (&self.body, type_size::BODY, Role::Muted),
        ] {
            for text in text.wrapped(size, scene.width - 24.0) {
                line += 1;
                let at = Point::new(8.0, scene.height + LEADING * line as f64 - 4.0);
                scene
                    .text(Key::of("caption").nth(line), at, size, role, text)
                    .align(Align::Start)
                    .bold(role == Role::Text);
            }
        }
        scene.height +=
            LEADING * line.max(if scene.width < breakpoint::ROOMY { 6 } else { 4 }) as f64 + 10.0;
        scene
    }
}

impl Text {
    /// Breaks at the spaces of the prose, never inside a formula.
    pub fn wrapped(&self, size: f64, width: f64) -> Vec<Text> {
        let mut words = vec![Text::default()];
        for span in &self.spans {
            for piece in span.text.split_inclusive(|c| c == ' ' && span.face == Face::Prose) {
                let last = words.len() - 1;
                words[last].spans.push(Span { text: piece.to_owned(), ..*span });
                if span.face == Face::Prose && piece.ends_with(' ') {
                    words.push(Text::default());
                }
            }
        }
        let (mut lines, mut used) = (vec![Text::default()], 0.0);
        for word in words {
            used += word.width(size);
            if used > width {
                lines.push(Text::default());
                used = word.width(size);
            }
            let last = lines.len() - 1;
            word.spans.iter().for_each(|span| lines[last].push(&span.text, span.face, span.script));
        }
        lines
    }
}
