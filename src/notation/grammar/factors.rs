//! Products of letters, brackets and commutators.

use super::powers::{Bits, within_nesting_limit};
use super::{Parser, at_end, closer_of};
use crate::Error;
use crate::notation::conventions::Convention;
use crate::notation::scan::names::eat_identity;
use crate::notation::scan::packer::Packer;
use crate::notation::scan::{BAR, Scanner};
use crate::word::quads;

impl Parser<'_> {
    /// Appends factors, up to a closing bracket, a separator or the end.
    pub(super) fn word(&mut self) -> Result<Bits, Error> {
        let (mut bits, mut is_first) = (0, true);
        loop {
            let mut inverted = false;
            match self.scanner.skip_spaces() {
                None | Some(')' | ']' | '}' | ',' | ';') => return Ok(bits),
                Some('.') if at_end(self.scanner).is_some() => return Ok(bits),
                Some(operator @ ('*' | '.' | '/')) if !is_first => {
                    inverted = operator == '/';
                    if inverted {
                        self.apply(Convention::Quotient);
                    }
                    self.scanner.advance();
                    self.scanner.skip_spaces();
                }
                Some(_) => {}
            }
            if !inverted {
                self.plain_letters()?;
            }
            bits = bits.max(self.factor(inverted)?);
            is_first = false;
        }
    }

    /// The fast path for a long stretch of single letters. It leaves the last few to
    /// [`Self::factor`], since an exponent may follow them.
    #[inline]
    fn plain_letters(&mut self) -> Result<(), Error> {
        let Some(keys) = self.names.keys() else { return Ok(()) };
        while self.scanner.rest().len() > 32 && self.scanner.position >= self.pack_from {
            let packer = match &mut self.packer {
                Some(packer) if packer.keys == keys => packer,
                stale => stale.insert(Packer::new(keys)),
            };
            let start = self.scanner.position;
            let (batch, bytes) = packer.pack(self.scanner.rest());
            if batch.is_empty() {
                // The packer fails on text that is full of exponents, so wait before trying again.
                self.pack_from = start + 24;
                break;
            }
            if self.names.is_open() && quads::climbs(batch) {
                self.names.settle();
            }
            self.scanner.seek(start + bytes);
            self.sink.quads(batch).map_err(|error| self.scanner.blame_since(start, error))?;
        }
        Ok(())
    }

    /// Appends the next factor, or its inverse.
    pub(super) fn factor(&mut self, mut inverted: bool) -> Result<Bits, Error> {
        let start = self.scanner.position;
        while self.scanner.eat(BAR) {
            inverted = !inverted;
            self.apply(Convention::Inverse);
            self.scanner.skip_spaces();
        }
        let is_call = matches!(self.scanner.peek(), Some('<' | 'C' | 'I' | 'O' | 'c' | 'i' | 'o'));
        let bits = if is_call && eat_identity(&mut self.scanner) {
            self.sink.open();
            0
        } else if is_call && (self.scanner.eat_all("Comm ") || eat_call(&mut self.scanner, "comm"))
        {
            self.bracket(true)?
        } else if is_call && eat_inverse_call(&mut self.scanner) {
            inverted = !inverted;
            self.bracket(false)?
        } else if let Some(letter) = self.names.letter(&mut self.scanner) {
            return self.power_of_letter(start, if inverted { letter.inverse() } else { letter });
        } else if self.eat_one() {
            self.sink.open();
            0
        } else if self.matrix_factor()? {
            0
        } else {
            let _ = eat_call(&mut self.scanner, "Matrix") || eat_call(&mut self.scanner, "matrix");
            self.bracket(false)?
        };
        self.exponents(start, inverted, bits)
    }

    fn eat_one(&mut self) -> bool {
        let mut ahead = self.scanner;
        let found = ahead.eat('1') && !ahead.peek().is_some_and(|c| c.is_ascii_digit());
        if found {
            self.scanner = ahead;
        }
        found
    }

    /// Opens a subword for a bracket: a group of factors, or a commutator. `is_called` is set
    /// after `Comm`.
    fn bracket(&mut self, is_called: bool) -> Result<Bits, Error> {
        let opening = self.scanner;
        let Some(opener @ ('(' | '[' | '{')) = opening.peek() else {
            return Err(self.unexpected());
        };
        self.descend()?;
        self.scanner.advance();
        self.sink.open();
        let mut bits = self.entry()?;
        while self.scanner.eat(',') {
            let is_forward = self.dialect.commutes_forwards;
            self.apply(match opener {
                _ if is_forward => Convention::ForwardCommutator,
                _ if is_called => Convention::CalledCommutator,
                '(' => Convention::RoundCommutator,
                '{' => Convention::CurlyCommutator,
                _ => Convention::Commutator,
            });
            self.check_entry()?;
            self.sink.open();
            bits = 2 + bits.max(self.word()?);
            let applied = within_nesting_limit(bits).and_then(|()| self.sink.commute(is_forward));
            applied.map_err(|error| self.scanner.blame_since(opening.position, error))?;
        }
        self.close_bracket(opening, closer_of(opener))?;
        Ok(bits)
    }

    /// What follows an opening bracket. It may be empty, unless a comma comes next.
    fn entry(&mut self) -> Result<Bits, Error> {
        if self.scanner.skip_spaces() == Some(',') {
            self.check_entry()?;
        }
        self.word()
    }
}

/// Passes over the name of a function, if its bracket follows.
fn eat_call(scanner: &mut Scanner, name: &str) -> bool {
    let mut ahead = *scanner;
    let found = ahead.eat_all(name) && ahead.skip_spaces() == Some('(');
    if found {
        *scanner = ahead;
    }
    found
}

pub(super) fn eat_inverse_call(scanner: &mut Scanner) -> bool {
    ["inv", "inverse", "Inverse"].iter().any(|name| eat_call(scanner, name))
}
