//! The parser builds no tree. It reports what it reads, as it goes, to a [`Meaning`]: the element,
//! the letters written out, or the word as it was understood.

mod echo;
mod evaluation;
mod outlining;
mod spelling;
mod stack;

use num_bigint::BigInt;

use super::scan::Scanner;
use crate::{Error, Letter};
pub(super) use echo::Echo;
pub(super) use spelling::Spelling;
pub(super) use stack::{Sink, Stack};

/// A value that words have, and that can be built up from left to right.
pub(crate) trait Meaning {
    /// The value of a word that is still growing.
    type Open;
    /// The value of a finished subword.
    type Closed;

    fn empty(&mut self) -> Self::Open;

    fn close(&mut self, word: Self::Open) -> Self::Closed;

    fn push_run(&mut self, word: &mut Self::Open, letter: Letter, count: u32) -> Result<(), Error>;

    fn push_quads(&mut self, word: &mut Self::Open, quads: &[u8]) -> Result<(), Error>;

    /// Says that the next power's exponent is the formula that `typed` holds, or its negative.
    fn keep_formula(&mut self, _typed: Scanner, _is_negated: bool) {}

    /// `again` is set for the second copy of `base` in a conjugate or a commutator. The text does
    /// not contain that copy, so the length of the text does not bound the work.
    fn push_power(
        &mut self,
        word: &mut Self::Open,
        base: &Self::Closed,
        exponent: &BigInt,
        again: bool,
    ) -> Result<(), Error>;
}
