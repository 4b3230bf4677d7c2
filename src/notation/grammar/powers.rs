//! What follows a factor: powers and conjugators.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::{Parser, closer_of};
use crate::notation::conventions::Convention;
use crate::notation::scan::Scanner;
use crate::word::limits::{MAX_NESTED_DIGITS, bits_for, grouped};
use crate::{Error, Letter};

/// The bits in the largest product of nested exponents in a subword.
pub(super) type Bits = u64;

impl Parser<'_> {
    /// Appends a letter and its exponents. One small exponent, the usual case, opens no subword.
    #[inline]
    pub(super) fn power_of_letter(&mut self, start: usize, letter: Letter) -> Result<Bits, Error> {
        let mut exponent = 1;
        if let Some((small, bytes)) = small_exponent(self.scanner.rest()) {
            exponent = small;
            self.scanner.seek(self.scanner.position + bytes);
        } else if !no_exponent_follows(&mut self.scanner) {
            let before = self.scanner;
            match self.exponent(true)?.map_or(Some(1), |read| read.to_i32()) {
                Some(small) if self.formula.is_none() && no_exponent_follows(&mut self.scanner) => {
                    exponent = small
                }
                _ => {
                    self.scanner = before;
                    self.sink.open();
                    self.push_run(start, letter, 1)?;
                    return self.exponents(start, false, 0);
                }
            }
        }
        self.push_run(start, letter, exponent).map(|()| 0)
    }

    /// The next exponent, if it is a number.
    fn exponent(&mut self, may_be_bare: bool) -> Result<Option<BigInt>, Error> {
        self.scanner.skip_spaces();
        self.formula = None;
        let before_caret = self.scanner;
        if self.eat_caret() {
            if self.number_is_next() && !self.coefficient_is_next() {
                let after_caret = self.scanner;
                self.is_formula = false;
                let value = self.tower(false)?;
                self.formula = self.is_formula.then(|| after_caret.up_to(self.scanner.position));
                return Ok(Some(value));
            }
            self.scanner = before_caret;
            return Ok(None);
        }
        if let Some(raised) = self.superscript()? {
            return Ok(Some(raised));
        }
        if self.scanner.eat_all(".inverse ( )") || self.scanner.eat_all(".inv ( )") {
            return Ok(Some(BigInt::from(-1)));
        }
        if may_be_bare { self.bare_exponent() } else { Ok(None) }
    }

    /// Applies the exponents that follow to the open subword or its inverse, and closes it.
    pub(super) fn exponents(
        &mut self,
        start: usize,
        inverted: bool,
        mut bits: Bits,
    ) -> Result<Bits, Error> {
        let (mut power, mut is_first) = (BigInt::from(if inverted { -1 } else { 1 }), true);
        let mut only_formula = None;
        loop {
            let applied = if let Some(exponent) = self.exponent(is_first)? {
                only_formula = self.formula.filter(|_| is_first);
                power *= exponent;
                within_nesting_limit(bits + power.bits())
            } else if let (sign, true) = (self.scanner.peek(), self.eat_caret()) {
                self.apply(match sign {
                    Some('*') => Convention::StarConjugate,
                    _ => Convention::Conjugate,
                });
                only_formula = None;
                bits = 1 + (bits + power.bits()).max(self.conjugator(&mut power)?);
                let power = std::mem::replace(&mut power, BigInt::one());
                within_nesting_limit(bits).and_then(|()| self.sink.conjugate(&power))
            } else {
                break;
            };
            applied.map_err(|error| self.scanner.blame_since(start, error))?;
            is_first = false;
        }
        if let Some(formula) = only_formula {
            self.sink.formula(formula, inverted);
        }
        self.sink.close(&power).map_err(|error| self.scanner.blame_since(start, error))?;
        Ok(bits + power.bits())
    }

    /// Reads the v of u^v into a new subword. A minus or a number before v is multiplied into
    /// `power`, the exponent of u.
    fn conjugator(&mut self, power: &mut BigInt) -> Result<Bits, Error> {
        let has_coefficient = self.coefficient_is_next();
        if self.eat_signs() {
            *power = -&*power;
        }
        let opening = self.scanner;
        self.descend()?;
        if has_coefficient {
            self.scanner.advance();
            *power *= self.coefficient()?;
        }
        // Drop u⁰ now, or its letters would count against the limit while v is read.
        if power.is_zero() {
            self.sink.close(power)?;
            self.sink.open();
        }
        self.sink.open();
        if let (true, Some(opener)) = (has_coefficient, opening.peek()) {
            let bits = self.word()?;
            return self.close_bracket(opening, closer_of(opener)).map(|()| bits + power.bits());
        }
        self.check_conjugator()?;
        let bits = self.factor(false)?;
        self.depth -= 1;
        Ok(bits)
    }
}

/// Skips spaces, and says whether the next character alone rules out an exponent.
#[inline]
fn no_exponent_follows(scanner: &mut Scanner) -> bool {
    match scanner.skip_spaces() {
        Some('*') => !{ *scanner }.eat_all("**"),
        next => next.is_none_or(|c| c.is_ascii_alphabetic() || matches!(c, '(' | ')')),
    }
}

/// The fast path for `^n` or `^-n` followed by a letter. Returns the exponent and its length in bytes.
#[inline]
fn small_exponent(text: &[u8]) -> Option<(i32, usize)> {
    let (sign, first) = match text {
        [b'^', b'-', ..] => (-1, 2),
        [b'^', ..] => (1, 1),
        _ => return None,
    };
    let (mut size, mut end) = (0, first);
    while let (Some(digit @ b'0'..=b'9'), true) = (text.get(end), end < first + 9) {
        size = 10 * size + i32::from(digit - b'0');
        end += 1;
    }
    match text[end..] {
        [b' ' | b'*', b'a'..=b'z', ..] | [b'a'..=b'z', ..] if end > first => {
            Some((sign * size, end))
        }
        _ => None,
    }
}

pub(super) fn within_nesting_limit(bits: Bits) -> Result<(), Error> {
    if bits <= bits_for(MAX_NESTED_DIGITS) {
        return Ok(());
    }
    let digits = grouped(MAX_NESTED_DIGITS);
    Err(Error::new(format!("these exponents multiply to more than {digits} digits"))
        .with_hint("use smaller exponents"))
}
