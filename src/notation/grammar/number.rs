//! Whole-number exponents: `^2`, `^{-1}`, `^(2^100)`, `^n`, `²`, and the bare `-1` of text copied from
//! a PDF.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::factors::eat_inverse_call;
use super::{Parser, closer_of};
use crate::Error;
use crate::notation::advice::NO_VALUE;
use crate::notation::conventions::Convention;
use crate::notation::dialect::USUAL_EXPONENTS;
use crate::notation::scan::Scanner;
use crate::word::characters::lowered;
use crate::word::limits::{MAX_EXPONENT_DIGITS, bits_for, grouped};

impl Parser<'_> {
    /// Passes over `^` or `**`, if one comes next.
    pub(super) fn eat_caret(&mut self) -> bool {
        match self.scanner.skip_spaces() {
            Some('^') => self.scanner.eat('^'),
            Some('*') => self.scanner.eat_all("**"),
            _ => false,
        }
    }

    /// Whether the exponent that comes next is a number, and not a word to conjugate by.
    pub(super) fn number_is_next(&self) -> bool {
        let mut ahead = self.scanner;
        while let Some(' ' | '(' | '{' | '-' | '+') = ahead.peek() {
            ahead.advance();
        }
        ahead.peek().is_some_and(|c| c.is_ascii_digit()) || self.is_name(ahead)
    }

    /// Whether a named exponent comes next.
    pub(super) fn is_name(&self, mut ahead: Scanner) -> bool {
        let is_known =
            |c| c == 'p' || USUAL_EXPONENTS.contains(c) || self.dialect.given(c).is_some();
        ahead.peek().is_some_and(is_known)
            && !self.names.is_next(ahead)
            && !eat_inverse_call(&mut ahead)
    }

    /// Passes over the named exponent `name`, which may be typed as a superscript, and gives its value.
    fn named(&mut self, name: char) -> Result<BigInt, Error> {
        let value = match self.dialect.p.filter(|_| name == 'p') {
            Some(p) => Some(p.into()),
            None => self.dialect.given(name).cloned().or(self.dialect.fallback.map(BigInt::from)),
        };
        let Some(value) = value else {
            let error = Error::new(format!("the exponent `{name}` has no value"));
            return Err(self.scanner.blame_next(error.with_hint(NO_VALUE)));
        };
        if !self.conventions.exponents.contains(name) {
            self.conventions.exponents.push(name);
        }
        self.is_formula = true;
        self.scanner.advance();
        Ok(value)
    }

    /// Whether the exponent is a bracket in which a sign or a number stands before a generator,
    /// as in `a^{-t}` and `a^{2t}`.
    pub(super) fn coefficient_is_next(&self) -> bool {
        let mut ahead = self.scanner;
        while let Some(' ' | '-') = ahead.peek() {
            ahead.advance();
        }
        if !(ahead.eat('(') || ahead.eat('{')) || ahead.eat_all(" 1 *") {
            return false;
        }
        ahead.skip_spaces();
        let start = ahead.position;
        while matches!(ahead.peek(), Some(' ' | '-' | '0'..='9')) || self.is_name(ahead) {
            ahead.advance();
        }
        ahead.position > start && self.names.is_next(ahead)
    }

    pub(super) fn coefficient(&mut self) -> Result<BigInt, Error> {
        let sign = BigInt::from(if self.eat_signs() { -1 } else { 1 });
        if self.names.is_next(self.scanner) {
            return Ok(sign);
        }
        self.apply(Convention::Coefficient);
        Ok(sign * self.number()?)
    }

    /// Passes over any signs, and says whether they come to a minus.
    pub(super) fn eat_signs(&mut self) -> bool {
        let mut negative = false;
        while let Some(sign @ ('-' | '+')) = self.scanner.skip_spaces() {
            negative ^= sign == '-';
            self.scanner.advance();
        }
        negative
    }

    /// A number written as a superscript, if one comes next.
    pub(super) fn superscript(&mut self) -> Result<Option<BigInt>, Error> {
        let Some(first) = self.scanner.peek().and_then(lowered) else {
            return Ok(None);
        };
        if matches!(first, '-' | '+') {
            self.scanner.advance();
            self.scanner.skip_spaces();
        }
        let size = match self.scanner.peek().and_then(lowered) {
            Some(name @ 'a'..) => self.named(name)?,
            _ => self.digits(lowered)?,
        };
        Ok(Some(if first == '-' { -size } else { size }))
    }

    /// A number with no caret before it, as in `a2` and `t-1`, if one comes next.
    pub(super) fn bare_exponent(&mut self) -> Result<Option<BigInt>, Error> {
        if !matches!(self.scanner.peek(), Some('-' | '0'..='9')) {
            return Ok(None);
        }
        if self.scanner.typed().starts_with(|c| ('₀'..='₉').contains(&c)) {
            let error = Error::new("a subscript is not an exponent");
            return Err(self.scanner.blame_next(error.with_hint(
                "for letters with indices, give a relation such as x1 x0 x1^-1 = x0^2",
            )));
        }
        self.apply(Convention::BareExponent);
        let negative = self.scanner.eat('-');
        self.scanner.skip_spaces();
        let raised = self.scanner.peek().and_then(lowered).is_some();
        let size = self.digits(if raised { lowered } else { Some })?;
        Ok(Some(if negative { -size } else { size }))
    }

    /// The number after a caret. Powers group from the right, so `2^3^2` is 2⁹.
    pub(super) fn tower(&mut self, in_brackets: bool) -> Result<BigInt, Error> {
        self.scanner.skip_spaces();
        let start = self.scanner.position;
        let negative = self.eat_signs();
        let mut value = self.number()?;
        let before_caret = self.scanner;
        let height = if self.eat_caret() && self.number_is_next() && !self.coefficient_is_next() {
            self.descend()?;
            let height = self.tower(in_brackets)?;
            self.depth -= 1;
            Some(height)
        } else {
            self.scanner = before_caret;
            if in_brackets { self.superscript()? } else { None }
        };
        if let Some(height) = height {
            self.is_formula = true;
            value = match negative && !in_brackets {
                true => Err(Error::new("this exponent can be read in two ways")
                    .with_hint("add brackets, as in (a^-2)^2 or a^(-2^2)")),
                false => power(&value, &height),
            }
            .map_err(|error| self.scanner.blame_since(start, error))?;
        }
        Ok(if negative { -value } else { value })
    }

    /// Digits, a named exponent, or a sum in brackets.
    pub(crate) fn number(&mut self) -> Result<BigInt, Error> {
        match self.scanner.peek() {
            Some(opener @ ('(' | '{')) => {
                let opening = self.scanner;
                self.descend()?;
                self.scanner.advance();
                let value = self.sum()?;
                if self.scanner.peek().is_some_and(|c| !matches!(c, ')' | '}' | ']')) {
                    return Err(self.not_a_number());
                }
                self.close_bracket(opening, closer_of(opener))?;
                Ok(value)
            }
            Some(name) if self.is_name(self.scanner) => self.named(name),
            _ => self.digits(Some),
        }
    }

    pub(crate) fn sum(&mut self) -> Result<BigInt, Error> {
        let start = self.scanner.position;
        let mut total = BigInt::zero();
        loop {
            let mut product = self.tower(true)?;
            while self.scanner.eat_all(" *")
                || self.is_name(self.scanner)
                || self.scanner.peek() == Some('(')
            {
                product = within_limit(product * self.tower(true)?)
                    .map_err(|error| self.scanner.blame_since(start, error))?;
            }
            total += product;
            if !matches!(self.scanner.skip_spaces(), Some('+' | '-')) {
                return Ok(total);
            }
        }
    }

    /// Reads decimal digits. `plain` maps each character first, so that superscripts can be read.
    fn digits(&mut self, plain: fn(char) -> Option<char>) -> Result<BigInt, Error> {
        let (start, mut digits) = (self.scanner.position, String::new());
        while let Some(digit @ '0'..='9') = self.scanner.peek().and_then(plain) {
            digits.push(digit);
            self.scanner.advance();
            if digits.len() > MAX_EXPONENT_DIGITS {
                return Err(self.scanner.blame_since(start, too_large()));
            }
        }
        let value = digits.parse().map_err(|_| self.not_a_number())?;
        let mut ahead = self.scanner;
        if ahead.eat('.') && ahead.peek().is_some_and(|c| c.is_ascii_digit()) {
            ahead.advance();
            return Err(ahead.blame_since(start, not_whole()));
        }
        Ok(value)
    }

    fn not_a_number(&self) -> Error {
        self.scanner.blame_next(match self.scanner.peek() {
            Some('/') => not_whole(),
            _ => Error::new("a whole number should come here")
                .with_hint("write exponents as in a^2, t^-1 or a^(2^100 - 1)"),
        })
    }
}

pub(super) fn power(base: &BigInt, height: &BigInt) -> Result<BigInt, Error> {
    if height.is_negative() && !base.abs().is_one() {
        return Err(not_whole());
    }
    if base.bits() <= 1 && !height.is_zero() {
        return Ok(if height.magnitude().bit(0) { base.clone() } else { base.abs() });
    }
    let least_bits = |height: u32| base.bits().saturating_sub(1) * u64::from(height);
    match height.to_u32() {
        Some(height) if least_bits(height) <= bits_for(MAX_EXPONENT_DIGITS) => {
            within_limit(base.pow(height))
        }
        _ => Err(too_large()),
    }
}

pub(super) fn within_limit(value: BigInt) -> Result<BigInt, Error> {
    if value.bits() > bits_for(MAX_EXPONENT_DIGITS) { Err(too_large()) } else { Ok(value) }
}

fn too_large() -> Error {
    Error::new(format!("this number has more than {} digits", grouped(MAX_EXPONENT_DIGITS)))
        .with_hint("use a smaller one")
}

fn not_whole() -> Error {
    Error::new("an exponent must be a whole number")
        .with_hint("for a fraction of a, go down a level: t^-1 a t is 1/p of it")
}
