//! A word shown back to whoever typed it, so that they can see how it was understood.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::Meaning;
use crate::notation::scan::Scanner;
use crate::word::characters::{abbreviated, superscript};
use crate::word::quads::unpack;
use crate::{Alphabet, Error, Letter};

/// Longer exponents are shown by their two ends.
const MAX_EXPONENT_CHARS: usize = 25;

/// Sets a word, keeping its powers and stopping after `max_chars` characters.
pub(crate) struct Echo<'a> {
    alphabet: &'a Alphabet,
    max_chars: usize,
    /// Whether it is set to be typed and read again, rather than in Unicode to be looked at.
    is_source: bool,
    /// The next exponent as it was typed, and whether it is negated.
    formula: Option<(String, bool)>,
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
        // Cut at a space, since half an exponent would look like a smaller number.
        text.truncate(text.bytes().rposition(|byte| byte == b' ').map_or(0, |space| space + 1));
        text + "…"
    }
}

impl<'a> Echo<'a> {
    pub fn new(alphabet: &'a Alphabet, max_chars: usize) -> Self {
        Self { alphabet, max_chars, is_source: false, formula: None }
    }

    /// With carets, and with formulas such as `2^100` left as they are.
    pub fn into_source(self) -> Self {
        Self { is_source: true, ..self }
    }

    fn is_full(&self, word: &Echoed) -> bool {
        word.chars > self.max_chars
    }

    fn push(&self, word: &mut Echoed, base: &str, exponent: &BigInt) {
        let exponent = match exponent.to_string() {
            one if one == "1" => String::new(),
            digits if self.is_source => format!("^{digits}"),
            digits => superscript(&abbreviated(&digits, MAX_EXPONENT_CHARS)),
        };
        Self::push_text(word, base, &exponent);
    }

    fn push_text(word: &mut Echoed, base: &str, exponent: &str) {
        let space = if word.text.is_empty() { "" } else { " " };
        let factor = format!("{space}{base}{exponent}");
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
        quads.iter().copied().flat_map(unpack).try_for_each(|letter| self.push_run(word, letter, 1))
    }

    fn keep_formula(&mut self, typed: Scanner, is_negated: bool) {
        self.formula = self.is_source.then(|| (typed.plain_rest(), is_negated));
    }

    fn push_power(
        &mut self,
        word: &mut Echoed,
        base: &Echoed,
        exponent: &BigInt,
        _again: bool,
    ) -> Result<(), Error> {
        let single = base.first.as_ref().filter(|_| base.factors == 1);
        match (single, self.formula.take()) {
            _ if base.factors == 0 => {}
            _ if self.is_full(word) => word.factors += 1,
            (_, Some((formula, is_negated))) => {
                let bracketed = format!("({})", base.text);
                let (base, sign) = match single.filter(|(_, inner)| inner.is_one()) {
                    Some((letter, _)) => self.alphabet.spell(*letter),
                    None => (&*bracketed, 1),
                };
                Self::push_text(word, base, &raised(&formula, is_negated != (sign < 0)));
            }
            (Some((letter, inner)), _) if inner.is_one() || exponent.abs().is_one() => {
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

/// A formula as an exponent, with no more signs and brackets than it needs.
fn raised(formula: &str, is_negated: bool) -> String {
    match formula.as_bytes() {
        [b'-', _] | [b'-', b'(' | b'{', ..] => raised(&formula[1..], !is_negated),
        [b'(' | b'{', inner @ .., b')' | b'}']
            if !inner.contains(&b')') && !inner.contains(&b'}') =>
        {
            raised(&formula[1..formula.len() - 1], is_negated)
        }
        [_] => format!("^{}{formula}", if is_negated { "-" } else { "" }),
        _ => format!("^{}({formula})", if is_negated { "-" } else { "" }),
    }
}
