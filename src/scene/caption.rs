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
        let (mut line, width) = (0, scene.width - 24.0);
        for (text, size, role) in [
            (&self.headline, type_size::FORMULA, Role::Text),
            (&self.body, type_size::BODY, Role::Muted),
        ] {
            for text in text.lines().iter().flat_map(|line| line.wrapped(size, width)) {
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
    /// Parted at its line breaks. An empty text has none.
    pub fn lines(&self) -> Vec<Self> {
        let mut lines = Vec::from_iter((!self.spans.is_empty()).then(Self::default));
        for span in &self.spans {
            for (index, piece) in span.text.split('\n').enumerate() {
                lines.extend((index > 0).then(Self::default));
                let last = lines.len() - 1;
                lines[last].push(piece, span.face, span.script);
            }
        }
        lines
    }

    /// Whether it is all mathematics, but for spaces and punctuation.
    pub fn is_formula_alone(&self) -> bool {
        let is_formula =
            |it: &Span| it.face != Face::Prose || it.text.trim_matches([' ', ',', '.']).is_empty();
        self.spans.iter().all(is_formula)
    }

    /// Whether it is an item of a list. If so, it loses the dash that said so.
    pub fn take_bullet(&mut self) -> bool {
        let item =
            self.spans.first_mut().filter(|it| it.face == Face::Prose && it.text.starts_with("- "));
        item.map(|it| it.text.drain(..2)).is_some()
    }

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
            if used > width && !lines[lines.len() - 1].spans.is_empty() {
                lines.push(Text::default());
                used = word.width(size);
            }
            let last = lines.len() - 1;
            word.spans.iter().for_each(|span| lines[last].push(&span.text, span.face, span.script));
        }
        lines
    }
}
