//! What an exhibit says, and the turns of phrase that all exhibits share.

use super::mention::Mention;
use super::viewport::Viewport;
use crate::limits;
use crate::scene::{Caption, Text};
use crate::sheet::{power, powers};
use crate::{Alphabet, Letter};
use std::fmt;

/// A caption as markup; see [`Text::set`].
pub(crate) struct Wording {
    pub headline: String,
    pub body: String,
    pub mentions: Vec<Mention>,
}

pub(crate) fn wording(headline: impl Into<String>, body: impl Into<String>) -> Wording {
    Wording { headline: headline.into(), body: body.into(), mentions: Vec::new() }
}

/// The words of an exhibit, kept apart from its geometry.
pub(crate) trait Prose {
    /// The letters in which formulas are set.
    fn alphabet(&self) -> &Alphabet;

    fn tell(&self, step: usize, viewport: &Viewport) -> Wording;

    /// The picture in words, as markup, for someone who cannot see it.
    fn describe(&self, step: usize) -> String;

    fn set(&self, markup: &str) -> Text {
        Text::set(markup, &self.alphabet().into())
    }

    fn caption(&self, step: usize, viewport: &Viewport) -> Caption {
        self.set_caption(&self.tell(step, viewport))
    }

    fn set_caption(&self, wording: &Wording) -> Caption {
        Caption { headline: self.set(&wording.headline), body: self.set(&wording.body) }
    }

    fn description(&self, step: usize) -> Text {
        self.set(&self.describe(step))
    }
}

/// A count with its noun: "1 letter", "10,000 letters".
pub(crate) fn counted(count: impl fmt::Display, noun: &str) -> String {
    let number = grouped(&count.to_string());
    let plural = if number == "1" { "" } else { "s" };
    format!("{number} {noun}{plural}")
}

/// Digits in groups of three; a very long number is rounded, as markup.
pub(crate) fn grouped(digits: &str) -> String {
    if digits.len() > 15 {
        return format!("about ${}.{} × 10^{{{}}}$", &digits[..1], &digits[1..3], digits.len() - 1);
    }
    limits::grouped(digits)
}

/// A short word as markup for a caption; a longer one loses its middle.
pub(crate) fn spelled(letters: &[Letter]) -> String {
    const KEPT: usize = 4;
    let all = powers(letters, &[]);
    let mut parts: Vec<String> = Vec::new();
    for (index, run) in all.iter().enumerate() {
        if all.len() <= 2 * KEPT + 2 || index < KEPT || index >= all.len() - KEPT {
            parts.push(power(run.letter, run.count));
        } else if index == KEPT {
            parts.push("…".to_owned());
        }
    }
    format!("${}$", if all.is_empty() { "1".to_owned() } else { parts.join(" ") })
}
