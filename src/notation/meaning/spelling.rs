//! A word written out letter by letter.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::Meaning;
use crate::word::quads::unpack;
use crate::{Error, Letter};

/// Counts letters, and keeps them if the whole word has at most a given number.
pub(crate) struct Spelling {
    /// How many more letters the open subwords may hold between them. In a word that is within the
    /// limit, only a subword that is raised to the power 0 can exceed this.
    room: usize,
}

#[derive(Default)]
pub(crate) struct Spelt {
    pub count: BigUint,
    /// Incomplete if `count` is over the limit.
    pub letters: Vec<Letter>,
}

impl Spelling {
    pub fn up_to(limit: usize) -> Self {
        Self { room: limit }
    }

    /// Counts more letters, and says whether there is room for them.
    fn admit(&self, word: &mut Spelt, letters: &BigUint) -> bool {
        word.count += letters;
        letters.to_usize().is_some_and(|letters| letters <= self.room)
    }
}

impl Meaning for Spelling {
    type Open = Spelt;
    type Closed = Spelt;

    fn empty(&mut self) -> Spelt {
        Spelt::default()
    }

    fn close(&mut self, word: Spelt) -> Spelt {
        self.room += word.letters.len();
        word
    }

    fn push_run(&mut self, word: &mut Spelt, letter: Letter, count: u32) -> Result<(), Error> {
        if self.admit(word, &count.into()) {
            word.letters.resize(word.letters.len() + count as usize, letter);
            self.room -= count as usize;
        }
        Ok(())
    }

    fn push_quads(&mut self, word: &mut Spelt, quads: &[u8]) -> Result<(), Error> {
        if self.admit(word, &(4 * quads.len()).into()) {
            let start = word.letters.len();
            word.letters.resize(start + 4 * quads.len(), Letter::A);
            for (letters, &quad) in word.letters[start..].as_chunks_mut().0.iter_mut().zip(quads) {
                *letters = unpack(quad);
            }
            self.room -= 4 * quads.len();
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
        if !self.admit(word, &(&base.count * exponent.magnitude())) || base.letters.is_empty() {
            return Ok(());
        }
        for _ in 0..exponent.magnitude().to_usize().unwrap_or(0) {
            if exponent.is_negative() {
                word.letters.extend(base.letters.iter().rev().map(|letter| letter.inverse()));
            } else {
                word.letters.extend_from_slice(&base.letters);
            }
            self.room -= base.letters.len();
        }
        Ok(())
    }
}
