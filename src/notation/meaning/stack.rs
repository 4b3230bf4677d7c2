//! The subwords whose brackets are still open, and their values so far.

use num_bigint::BigInt;

use super::Meaning;
use crate::notation::scan::Scanner;
use crate::{Error, Letter};

/// What the parser sees of a [`Stack`], so that it is compiled once for all meanings.
pub(crate) trait Sink {
    fn run(&mut self, letter: Letter, count: u32) -> Result<(), Error>;

    fn quads(&mut self, quads: &[u8]) -> Result<(), Error>;

    fn formula(&mut self, typed: Scanner, is_negated: bool);

    /// Starts a subword.
    fn open(&mut self);

    /// Ends the latest subword, and appends this power of it to the word around it.
    fn close(&mut self, exponent: &BigInt) -> Result<(), Error>;

    /// Replaces the two latest subwords, u and v, with v⁻¹ uⁿ v.
    fn conjugate(&mut self, n: &BigInt) -> Result<(), Error>;

    /// Replaces the two latest subwords, u and v, with u⁻¹ v⁻¹ u v, or else u v u⁻¹ v⁻¹.
    fn commute(&mut self, is_forward: bool) -> Result<(), Error>;
}

/// The subwords whose brackets are still open.
pub(crate) struct Stack<M: Meaning> {
    meaning: M,
    innermost: M::Open,
    outer: Vec<M::Open>,
}

impl<M: Meaning> Stack<M> {
    pub fn new(mut meaning: M) -> Self {
        Self { innermost: meaning.empty(), meaning, outer: Vec::new() }
    }

    pub fn finish(mut self) -> M::Closed {
        self.meaning.close(self.innermost)
    }

    fn pop(&mut self) -> M::Closed {
        let around = self.outer.pop().expect("the parser closes only what it opened");
        self.meaning.close(std::mem::replace(&mut self.innermost, around))
    }

    /// Replaces the two latest subwords with a product of their powers. In `powers`, 0 stands for
    /// the earlier subword and 1 for the later.
    fn combine(&mut self, powers: &[(usize, &BigInt)]) -> Result<(), Error> {
        let later = self.pop();
        let parts = [self.pop(), later];
        let mut used = [false; 2];
        self.open();
        for &(part, exponent) in powers {
            self.meaning.push_power(&mut self.innermost, &parts[part], exponent, used[part])?;
            used[part] = true;
        }
        Ok(())
    }
}

impl<M: Meaning> Sink for Stack<M> {
    fn run(&mut self, letter: Letter, count: u32) -> Result<(), Error> {
        self.meaning.push_run(&mut self.innermost, letter, count)
    }

    fn quads(&mut self, quads: &[u8]) -> Result<(), Error> {
        self.meaning.push_quads(&mut self.innermost, quads)
    }

    fn formula(&mut self, typed: Scanner, is_negated: bool) {
        self.meaning.keep_formula(typed, is_negated);
    }

    fn open(&mut self) {
        self.outer.push(std::mem::replace(&mut self.innermost, self.meaning.empty()));
    }

    fn close(&mut self, exponent: &BigInt) -> Result<(), Error> {
        let base = self.pop();
        self.meaning.push_power(&mut self.innermost, &base, exponent, false)
    }

    fn conjugate(&mut self, n: &BigInt) -> Result<(), Error> {
        self.combine(&[(1, &BigInt::from(-1)), (0, n), (1, &BigInt::from(1))])
    }

    fn commute(&mut self, is_forward: bool) -> Result<(), Error> {
        let first = &BigInt::from(if is_forward { 1 } else { -1 });
        self.combine(&[(0, first), (1, first), (0, &-first), (1, &-first)])
    }
}
