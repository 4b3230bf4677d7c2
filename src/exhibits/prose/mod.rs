//! What an exhibit says, and the turns of phrase that all exhibits share.

mod sentences;
mod wording;

pub(crate) use sentences::{Phrase, Say};
pub(crate) use wording::{Slot, Wording, phrase, say};

use super::viewport::Viewport;
use crate::limits;
use crate::scene::{Caption, Text};
use crate::sheet::power;
use crate::word::characters::abbreviated;
use crate::{Alphabet, Letter, Word};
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
        let leading = ((digits[..4].parse::<u32>().unwrap_or(0) + 5) / 10).to_string();
        // Rounding 999.5 up gives another digit.
        let power = digits.len() + leading.len() - 4;
        return format!("about ${}.{} × 10^{{{power}}}$", &leading[..1], &leading[1..3]);
    }
    limits::grouped(digits)
}

/// What one edge of `level` adds to x, as a formula.
pub(crate) fn worth(p: u32, level: i32) -> String {
    match p.checked_pow(level.unsigned_abs()).filter(|&worth| worth < 10_000) {
        Some(worth) if level >= 0 => worth.to_string(),
        Some(worth) if worth < 1_000 => format!("1/{worth}"),
        _ => format!("{}^{{{level}}}", if p < 1_000 { p.to_string() } else { "p".to_owned() }),
    }
}

/// A short word as markup for a caption; a longer one loses its middle.
pub(crate) fn spelled(letters: &[Letter]) -> String {
    spelled_briefly(&Word::from_letters(letters), 4)
}

/// A word as a formula. A long one keeps only its first and last `kept` powers.
pub(crate) fn spelled_briefly(word: &Word, kept: usize) -> String {
    let count = word.runs().count();
    let cut = if count > 2 * kept + 2 { kept..count - kept } else { 0..0 };
    let parts =
        word.runs().enumerate().filter_map(|(index, (letter, count))| match cut.contains(&index) {
            true => (index == kept).then(|| "…".to_owned()),
            false => Some(power(letter, abbreviated(&count.to_string(), 15))),
        });
    format!("${}$", if count == 0 { "1".to_owned() } else { Vec::from_iter(parts).join(" ") })
}

#[test]
fn a_very_long_number_is_rounded_to_the_nearest() {
    assert_eq!(grouped("1099511627774000"), "about $1.10 × 10^{15}$");
    assert_eq!(grouped("1094999999999999"), "about $1.09 × 10^{15}$");
    assert_eq!(grouped("9996000000000000"), "about $1.00 × 10^{16}$");
}
