//! Britton reduction, in one pass with a stack.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::sync::LazyLock;

use crate::notation::Meaning;
use crate::word::Exponents;
use crate::word::limits::{MAX_CROSSINGS, MAX_EXPONENT_DIGITS, bits_for, grouped};
use crate::word::quads::unpack;
use crate::{Error, Letter};

/// A t costs one more step for each so many bits of the exponent before it.
const BITS_A_STEP: u64 = 1024;

/// A word with no pinch.
#[derive(Clone, Default)]
pub(crate) struct Reduced {
    /// Each t or t⁻¹, with the exponent of a before it.
    pub stack: Vec<(BigInt, Letter)>,
    /// The exponent of a at the end.
    pub tail: BigInt,
}

/// Multiplies out letters and powers, within a budget that bounds both time and memory.
pub(super) struct Reducer {
    exponents: Exponents,
    budget: u64,
}

impl Reducer {
    pub fn new(exponents: Exponents) -> Self {
        Self { exponents, budget: if cfg!(fuzzing) { 10_000 } else { MAX_CROSSINGS as u64 } }
    }

    /// Appends a t or t⁻¹. The word had no pinch, so only one that ends with this letter can arise.
    /// Returns the power of a that takes its place.
    pub fn cross(&mut self, word: &mut Reduced, crossing: Letter) -> Result<Option<BigInt>, Error> {
        self.spend_on(&word.tail)?;
        let (from, to) = self.exponents.passing(crossing);
        if word.stack.last().is_some_and(|(_, last)| *last == crossing.inverse()) {
            let (bricks, rest) = word.tail.div_rem(&from.into());
            if let Some((before, _)) = word.stack.pop_if(|_| rest.is_zero()) {
                let power = bricks * to;
                word.tail = before + &power;
                return check_size(&word.tail).map(|()| Some(power));
            }
        }
        word.stack.push((std::mem::take(&mut word.tail), crossing));
        Ok(None)
    }

    /// Pays for one t, with this exponent before it.
    pub fn spend_on(&mut self, exponent: &BigInt) -> Result<(), Error> {
        let steps = 1 + exponent.bits() / BITS_A_STEP;
        self.budget = self.budget.checked_sub(steps).ok_or_else(too_long)?;
        Ok(())
    }

    /// By Britton's lemma, equal words with no pinch cross the same rows in the same order, and
    /// each crossing of one then pinches with its twin in the inverse of the other.
    pub fn are_equal(&mut self, one: &Reduced, other: &Reduced) -> Result<bool, Error> {
        if !one.stack.iter().map(|it| it.1).eq(other.stack.iter().map(|it| it.1)) {
            return Ok(false);
        }
        let mut quotient = one.clone();
        self.append(&mut quotient, &other.inverse())?;
        Ok(quotient.stack.is_empty() && quotient.tail.is_zero())
    }

    fn append(&mut self, word: &mut Reduced, other: &Reduced) -> Result<(), Error> {
        for (exponent, crossing) in &other.stack {
            word.tail += exponent;
            self.cross(word, *crossing)?;
        }
        word.tail += &other.tail;
        check_size(&word.tail)
    }
}

impl Reduced {
    fn inverse(&self) -> Self {
        let mut inverse = Self { stack: Vec::new(), tail: -&self.tail };
        for (exponent, crossing) in self.stack.iter().rev() {
            let before = std::mem::replace(&mut inverse.tail, -exponent);
            inverse.stack.push((before, crossing.inverse()));
        }
        inverse
    }
}

impl Meaning for Reducer {
    type Open = Reduced;
    type Closed = Reduced;

    fn empty(&mut self) -> Reduced {
        Reduced::default()
    }

    fn close(&mut self, word: Reduced) -> Reduced {
        word
    }

    fn push_run(&mut self, word: &mut Reduced, letter: Letter, count: u32) -> Result<(), Error> {
        if !letter.is_t() {
            word.tail += i64::from(letter.sign()) * i64::from(count);
            return Ok(());
        }
        if u64::from(count) > self.budget {
            return Err(too_long());
        }
        (0..count).try_for_each(|_| self.cross(word, letter).map(drop))
    }

    fn push_quads(&mut self, word: &mut Reduced, quads: &[u8]) -> Result<(), Error> {
        quads.iter().copied().flat_map(unpack).try_for_each(|letter| self.push_run(word, letter, 1))
    }

    fn push_power(
        &mut self,
        word: &mut Reduced,
        base: &Reduced,
        exponent: &BigInt,
        _again: bool,
    ) -> Result<(), Error> {
        if base.stack.is_empty() {
            word.tail += &base.tail * exponent;
            return check_size(&word.tail);
        }
        // By squaring, since the powers of a word such as t a t⁻¹ stay short.
        let mut square = if exponent.is_negative() { base.inverse() } else { base.clone() };
        for bit in 0..exponent.bits() {
            if bit > 0 {
                let half = square.clone();
                self.append(&mut square, &half)?;
            }
            if exponent.magnitude().bit(bit) {
                self.append(word, &square)?;
            }
        }
        Ok(())
    }
}

/// Refuses an exponent that could not be read back.
pub(super) fn check_size(exponent: &BigInt) -> Result<(), Error> {
    static LIMIT: LazyLock<BigUint> =
        LazyLock::new(|| BigUint::from(10u32).pow(MAX_EXPONENT_DIGITS as u32));
    let is_far_below = exponent.bits() + 8 < bits_for(MAX_EXPONENT_DIGITS);
    if is_far_below || *exponent.magnitude() < *LIMIT {
        return Ok(());
    }
    let digits = grouped(MAX_EXPONENT_DIGITS);
    Err(Error::new(format!("in this group, that takes an exponent past {digits} digits"))
        .with_hint("use smaller powers"))
}

#[cold]
fn too_long() -> Error {
    let limit = grouped(MAX_CROSSINGS);
    Error::new(format!("in this group, that takes more than {limit} steps to reduce")).with_hint(
        "use a shorter word; each letter that climbs or drops is a step, or several beside a huge power",
    )
}
