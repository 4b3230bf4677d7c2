//! A word written out letter by letter.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::Letter;
use super::meaning::Meaning;
use super::quads::unpack;
use crate::Error;

/// Counts letters, and keeps them while there are at most `limit`.
pub(crate) struct Spelling {
    pub limit: usize,
}

#[derive(Default)]
pub(crate) struct Spelt {
    pub count: BigUint,
    /// Incomplete once `count` is over the limit.
    pub letters: Vec<Letter>,
}

impl Spelling {
    fn keeps(&self, word: &Spelt) -> bool {
        word.count.to_usize().is_some_and(|count| count <= self.limit)
    }
}

impl Meaning for Spelling {
    type Open = Spelt;
    type Closed = Spelt;

    fn empty(&mut self) -> Spelt {
        Spelt::default()
    }

    fn close(&mut self, word: Spelt) -> Spelt {
        word
    }

    fn push_run(&mut self, word: &mut Spelt, letter: Letter, count: u32) -> Result<(), Error> {
        word.count += count;
        if self.keeps(word) {
            word.letters.resize(word.letters.len() + count as usize, letter);
        }
        Ok(())
    }

    fn push_quads(&mut self, word: &mut Spelt, quads: &[u8]) -> Result<(), Error> {
        word.count += 4 * quads.len() as u32;
        if self.keeps(word) {
            for &quad in quads {
                word.letters.extend_from_slice(&unpack(quad));
            }
        }
        Ok(())
    }

    fn push_power(
        &mut self,
        word: &mut Spelt,
        base: &Spelt,
        exponent: &BigInt,
        _again: bool,
    ) -> Result<(), Error> {
        word.count += &base.count * exponent.magnitude();
        if !self.keeps(word) || base.letters.is_empty() {
            return Ok(());
        }
        for _ in 0..exponent.magnitude().to_usize().unwrap_or(0) {
            if exponent.is_negative() {
                word.letters.extend(base.letters.iter().rev().map(|letter| letter.inverse()));
            } else {
                word.letters.extend_from_slice(&base.letters);
            }
        }
        Ok(())
    }
}
