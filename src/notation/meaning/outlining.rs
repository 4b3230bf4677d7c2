//! The outline of a word's path, from which its area follows.

use num_bigint::BigInt;

use super::Meaning;
use crate::group::{Outline, Surveyor};
use crate::word::quads::unpack;
use crate::{Error, Letter};

impl Meaning for &mut Surveyor {
    type Open = Outline;
    type Closed = Outline;

    fn empty(&mut self) -> Outline {
        Outline::default()
    }

    fn close(&mut self, word: Outline) -> Outline {
        word
    }

    fn push_run(&mut self, word: &mut Outline, letter: Letter, count: u32) -> Result<(), Error> {
        Surveyor::push_run(self, word, letter, count)
    }

    fn push_quads(&mut self, word: &mut Outline, quads: &[u8]) -> Result<(), Error> {
        let mut letters = quads.iter().copied().flat_map(unpack);
        letters.try_for_each(|letter| Surveyor::push_run(self, word, letter, 1))
    }

    fn push_power(
        &mut self,
        word: &mut Outline,
        base: &Outline,
        exponent: &BigInt,
        _again: bool,
    ) -> Result<(), Error> {
        Surveyor::push_power(self, word, base, exponent)
    }
}
