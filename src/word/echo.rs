//! A word shown back to whoever typed it, so that they can see how it was understood.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::characters::{abbreviated, superscript};
use super::meaning::{Meaning, push_singly};
use super::{Alphabet, Letter};
use crate::Error;

/// Longer exponents are shown by their two ends.
const MAX_EXPONENT_CHARS: usize = 25;

/// Sets a word in Unicode, keeping its powers and stopping after `max_chars` characters.
pub(crate) struct Echo<'a> {
    pub alphabet: &'a Alphabet,
    pub max_chars: usize,
}

#[derive(Default)]
pub(crate) struct Echoed {
    text: String,
    chars: usize,
    factors: usize,
    /// The first factor, if it is a power of a letter.
    first: Option<(Letter, BigInt)>,
}

impl Echoed {
    /// The text in at most `max_chars` characters, ending in an ellipsis if some was left out.
    pub fn cut(self, max_chars: usize) -> String {
        if self.factors == 0 {
            return "1".into();
        }
        if self.chars <= max_chars {
            return self.text;
        }
        let mut text: String = self.text.chars().take(max_chars.saturating_sub(1)).collect();
        // Half an exponent would read as a smaller one.
        text.truncate(text.bytes().rposition(|byte| byte == b' ').map_or(0, |space| space + 1));
        text + "…"
    }
}

impl Echo<'_> {
    fn is_full(&self, word: &Echoed) -> bool {
        word.chars > self.max_chars
    }

    fn push(&self, word: &mut Echoed, base: &str, exponent: &BigInt) {
        let space = if word.text.is_empty() { "" } else { " " };
        let mut factor = format!("{space}{base}");
        if !exponent.is_one() {
            factor += &superscript(&abbreviated(&exponent.to_string(), MAX_EXPONENT_CHARS));
        }
        word.chars += factor.chars().count();
        word.text += &factor;
        word.factors += 1;
    }

    fn push_letter(&self, word: &mut Echoed, letter: Letter, exponent: BigInt) {
        let (name, sign) = self.alphabet.spell(letter);
        self.push(word, name, &if sign < 0 { -&exponent } else { exponent.clone() });
        if word.factors == 1 {
            word.first = Some((letter, exponent));
        }
    }
}

impl Meaning for Echo<'_> {
    type Open = Echoed;
    type Closed = Echoed;

    fn empty(&mut self) -> Echoed {
        Echoed::default()
    }

    fn close(&mut self, word: Echoed) -> Echoed {
        word
    }

    fn push_run(&mut self, word: &mut Echoed, letter: Letter, count: u32) -> Result<(), Error> {
        if self.is_full(word) {
            word.factors += 1;
        } else {
            self.push_letter(word, letter, count.into());
        }
        Ok(())
    }

    fn push_quads(&mut self, word: &mut Echoed, quads: &[u8]) -> Result<(), Error> {
        if self.is_full(word) {
            word.factors += 4 * quads.len();
            return Ok(());
        }
        push_singly(self, word, quads)
    }

    fn push_power(
        &mut self,
        word: &mut Echoed,
        base: &Echoed,
        exponent: &BigInt,
        _again: bool,
    ) -> Result<(), Error> {
        match &base.first {
            _ if base.factors == 0 => {}
            _ if self.is_full(word) => word.factors += 1,
            Some((letter, inner))
                if base.factors == 1 && (inner.is_one() || exponent.abs().is_one()) =>
            {
                self.push_letter(word, *letter, inner * exponent);
            }
            _ if exponent.is_one() => {
                self.push(word, &base.text, exponent);
                word.factors += base.factors - 1;
            }
            _ => self.push(word, &format!("({})", base.text), exponent),
        }
        Ok(())
    }
}
