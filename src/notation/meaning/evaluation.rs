//! The element that a word stands for.

use num_bigint::BigInt;

use super::Meaning;
use crate::group::{Evaluator, Tally};
use crate::{Element, Error, Letter};

impl Meaning for Evaluator {
    type Open = Tally;
    type Closed = Element;

    fn empty(&mut self) -> Tally {
        Evaluator::empty(self)
    }

    fn close(&mut self, word: Tally) -> Element {
        Evaluator::close(self, word)
    }

    #[inline]
    fn push_run(&mut self, word: &mut Tally, letter: Letter, count: u32) -> Result<(), Error> {
        Evaluator::push_run(self, word, letter, count)
    }

    fn push_quads(&mut self, word: &mut Tally, quads: &[u8]) -> Result<(), Error> {
        Evaluator::push_quads(self, word, quads)
    }

    fn push_power(
        &mut self,
        word: &mut Tally,
        base: &Element,
        exponent: &BigInt,
        again: bool,
    ) -> Result<(), Error> {
        Evaluator::push_power(self, word, base, exponent, again)
    }
}
