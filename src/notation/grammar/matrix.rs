//! An element that is given as the matrix `[[pⁿ, x], [0, 1]]`.

use std::ops::Range;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Parser;
use super::arrays::is_braced;
use super::number::{power, within_limit};
use crate::notation::conventions::Convention;
use crate::word::characters::abbreviated;
use crate::{Error, Letter};

/// A numerator, and a denominator that is positive.
type Fraction = (BigInt, BigInt);

impl Parser<'_> {
    /// Appends t⁻ⁱ aʲ tᵏ for `[[pⁿ, x], [0, 1]]`.
    pub(super) fn matrix(&mut self) -> Result<(), Error> {
        self.apply(Convention::Matrix);
        let start = self.scanner.position;
        let (mut entries, is_braced) = (Vec::new(), is_braced(self.scanner));
        while self.pass_punctuation(is_braced) && entries.len() < 5 {
            let start = self.scanner.position;
            entries.push((self.fraction()?, start..self.scanner.position));
        }
        let whole = self.scanner;
        let Some(p) = self.dialect.p.map(BigInt::from) else {
            let error = Error::new("a matrix is read only in BS(1,p)").with_hint("give a word");
            return Err(whole.blame_since(start, error));
        };
        let outside = |bytes: &Range<usize>, why: String| {
            let error = Error::new(format!("this matrix is not in the group: {why}"));
            let hint =
                "its elements are [[p^n, x], [0, 1]], where x is a whole number over a power of p";
            whole.blame(bytes.clone(), error.with_hint(hint))
        };
        let [
            ((scale, divisor), at_scale),
            ((shift, under), at_shift),
            (zero, at_zero),
            (one, at_one),
        ] = &entries[..]
        else {
            let error = Error::new("this cannot be read as one matrix, 2 by 2")
                .with_hint("give its four entries, and no number in front of it");
            return Err(whole.blame_since(start, error));
        };
        if !zero.0.is_zero() || one.0 != one.1 {
            return Err(outside(&(at_zero.start..at_one.end), "its bottom row is not 0, 1".into()));
        }
        let level = scale
            .is_positive()
            .then(|| least_power(&p, divisor, scale).zip(least_power(&p, scale, divisor)))
            .flatten();
        let Some((up, down)) =
            level.filter(|&(up, down)| scale * p.pow(down) == divisor * p.pow(up))
        else {
            let over = if divisor.is_one() { String::new() } else { format!("/{divisor}") };
            let entry = abbreviated(&format!("{scale}{over}"), 24);
            return Err(outside(at_scale, format!("{entry} is not a power of p = {p}")));
        };
        let Some(i) = least_power(&p, shift, under) else {
            return Err(outside(
                at_shift,
                format!("the denominator of x divides no power of p = {p}"),
            ));
        };
        // Go down far enough that k is not negative, as in the Britton form.
        let i = i.max(down.saturating_sub(up));
        let j = shift * p.pow(i) / under;
        for (letter, exponent) in
            [(Letter::TInv, i.into()), (Letter::A, j), (Letter::T, (i + up - down).into())]
        {
            if !exponent.is_zero() {
                self.sink.open();
                self.push_run(start, letter, 1)?;
                self.sink.close(&exponent).map_err(|error| whole.blame_since(start, error))?;
            }
        }
        Ok(())
    }

    /// Passes over whatever stands between a matrix's entries, and says whether anything follows.
    pub(super) fn pass_punctuation(&mut self, is_braced: bool) -> bool {
        loop {
            match self.scanner.peek() {
                Some('\\') if matches!(self.scanner.typed(), r"\begin" | r"\end") => {
                    // Skip the environment's name, and the `{cc}` after `\begin{array}`.
                    while !matches!(self.scanner.peek(), None | Some('}'))
                        || self.scanner.rest().starts_with(b"}{c")
                        || self.scanner.rest().starts_with(b"}{r")
                    {
                        self.scanner.advance();
                    }
                }
                Some(' ' | '[' | ']' | '(' | ')' | ',' | ';' | '&' | '.') => {}
                Some('{' | '}') if is_braced => {}
                next => return next.is_some(),
            }
            self.scanner.advance();
        }
    }

    /// A sum of products and quotients of powers. A sign after a space starts another entry,
    /// unless a space follows it too.
    fn fraction(&mut self) -> Result<Fraction, Error> {
        let start = self.scanner.position;
        let (mut sum, mut common) = (BigInt::ZERO, BigInt::one());
        loop {
            let sign = BigInt::from(if self.eat_signs() { -1 } else { 1 });
            let (mut term, mut is_over) = ((sign, BigInt::one()), false);
            loop {
                let (top, bottom) = self.fraction_factor()?;
                let (top, bottom) = if is_over { (bottom, top) } else { (top, bottom) };
                term = self.times(start, &term, &top, &bottom)?;
                is_over = self.scanner.eat_all(" //") || self.scanner.eat_all(" /");
                if !is_over && !self.scanner.eat_all(" *") && !self.is_name(self.scanner) {
                    break;
                }
            }
            (sum, common) = self.times(
                start,
                &(sum * &term.1 + &term.0 * &common, common),
                &BigInt::one(),
                &term.1,
            )?;
            let (mut ahead, is_spaced) = (self.scanner, self.scanner.peek() == Some(' '));
            ahead.skip_spaces();
            if !(ahead.eat('+') || ahead.eat('-')) || (is_spaced && ahead.peek() != Some(' ')) {
                return Ok((sum, common));
            }
        }
    }

    fn times(
        &self,
        start: usize,
        fraction: &Fraction,
        top: &BigInt,
        bottom: &BigInt,
    ) -> Result<Fraction, Error> {
        let product = || match bottom.signum() {
            sign if sign.is_zero() => {
                Err(Error::new("this divides by 0").with_hint("mend the fraction"))
            }
            sign => Ok((
                within_limit(&fraction.0 * top * sign)?,
                within_limit(&fraction.1 * bottom.abs())?,
            )),
        };
        product().map_err(|error| self.scanner.blame_since(start, error))
    }

    fn fraction_factor(&mut self) -> Result<Fraction, Error> {
        self.scanner.skip_spaces();
        let start = self.scanner.position;
        if self.scanner.typed().ends_with("frac") {
            self.scanner.advance();
            // Without braces, TeX takes one digit.
            let mut argument = || match self.scanner.skip_spaces().and_then(|c| c.to_digit(10)) {
                Some(digit) => {
                    self.scanner.advance();
                    Ok(digit.into())
                }
                None => self.number(),
            };
            return Ok((argument()?, argument()?));
        }
        let typed = self.scanner.rest();
        // Mathematica writes a negative fraction as `-(1/2)`.
        if let [b'(', inside @ ..] = typed
            && inside.iter().find(|byte| !byte.is_ascii_digit()) == Some(&b'/')
        {
            let opening = self.scanner;
            self.descend()?;
            self.scanner.advance();
            let inside = self.fraction()?;
            return self.close_bracket(opening, ')').map(|()| inside);
        }
        let digits = typed.iter().take_while(|byte| byte.is_ascii_digit()).count();
        if matches!(typed[digits..], [b'.', b'0'..=b'9', ..]) {
            let error = Error::new("a decimal may have been rounded")
                .with_hint("write it as a fraction, such as 3/4");
            return Err(self.scanner.blame(start..start + digits + 2, error));
        }
        let base = self.number()?;
        let before_caret = self.scanner;
        if !self.eat_caret() {
            self.scanner = before_caret;
            return Ok((base, BigInt::one()));
        }
        let height = self.tower(false)?;
        let value =
            power(&base, &height.abs()).map_err(|error| self.scanner.blame_since(start, error))?;
        Ok(if height.is_negative() { (BigInt::one(), value) } else { (value, BigInt::one()) })
    }
}

/// The least i for which `divisor` divides `number` · pⁱ, if there is one.
fn least_power(p: &BigInt, number: &BigInt, divisor: &BigInt) -> Option<u32> {
    let divides = |i: u32| (number * p.pow(i) % divisor).is_zero();
    let (mut low, mut high) = (0, divisor.bits() as u32);
    divides(high).then_some(())?;
    while low < high {
        let middle = (low + high) / 2;
        (low, high) = if divides(middle) { (low, middle) } else { (middle + 1, high) };
    }
    Some(low)
}
