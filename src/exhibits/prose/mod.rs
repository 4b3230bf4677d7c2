//! What an exhibit says, and the turns of phrase that all exhibits share.

mod sentences;
mod wording;

pub(crate) use sentences::{Phrase, Say};
pub(crate) use wording::{Slot, Wording, phrase, say};

use super::viewport::Viewport;
use crate::limits;
use crate::scene::{Caption, Text};
use crate::sheet::{power, powers};
use crate::{Alphabet, Letter};
use std::fmt;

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

    #[cfg(any(test, feature = "cli"))]
    fn caption(&self, step: usize, viewport: &Viewport) -> Caption {
        self.set_caption(&self.tell(step, viewport), viewport)
    }

    fn set_caption(&self, wording: &Wording, viewport: &Viewport) -> Caption {
        let [headline, body] = wording.markup(viewport.is_print).map(|markup| self.set(&markup));
        Caption { headline, body }
    }

    fn description(&self, step: usize) -> Text {
        self.set(&self.describe(step))
    }
}

/// A count with its noun: "1 letter", "10,000 letters".
pub(crate) fn counted(count: impl fmt::Display, noun: &str) -> String {
    with_noun(&grouped(&count.to_string()), noun)
}

/// The one place where a caption or a label gets a plural.
fn with_noun(number: &str, noun: &str) -> String {
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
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
