//! Multiplies out letters and powers from left to right, within a budget of time and memory.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Element;
use super::strides::Strides;
use super::tally::{PAGE, Tally};
use crate::word::limits::{MAX_LETTERS, grouped};
use crate::word::quads::unpack;
use crate::{Error, Letter};

/// The steps that a word may take. The fuzzer would spend all its time on the few words that use
/// a whole budget.
pub(crate) const BUDGET: usize = if cfg!(fuzzing) { 100_000 } else { MAX_LETTERS };

/// Enough pages for a word of [`MAX_LETTERS`] letters, however its brackets divide it.
const MAX_FOOTPRINT: u64 = MAX_LETTERS as u64 / 16 * 17;

/// For fewer quads than this, setting up [`Strides`] takes longer than it saves.
const WORTH_A_TABLE: usize = 512;

pub(crate) struct Evaluator {
    p: u32,
    limit: usize,
    /// The steps that are left. A word never takes more steps than it has letters.
    budget: u64,
    /// The footprints of all the open subwords.
    footprint: u64,
    quads_seen: usize,
    strides: Option<Strides>,
}

impl Evaluator {
    pub fn new(p: u32, limit: usize) -> Self {
        Self { p, limit, budget: limit as u64, footprint: 0, quads_seen: 0, strides: None }
    }

    fn spend(&mut self, steps: u64) -> Result<(), Error> {
        self.budget = self.budget.checked_sub(steps).ok_or_else(|| too_long(self.limit))?;
        Ok(())
    }

    /// Accounts for the growth of `tally` since its footprint was `before`.
    fn account(&mut self, tally: &Tally, before: u64) -> Result<(), Error> {
        self.footprint = self.footprint + tally.footprint() - before;
        if self.footprint <= MAX_FOOTPRINT { Ok(()) } else { Err(too_long(self.limit)) }
    }

    /// On level 0, the power (x, 0)ⁿ is (n x, 0): a long multiplication.
    fn multiply(&mut self, tally: &mut Tally, base: &Element, n: &BigInt) -> Result<(), Error> {
        let (mut radix, mut levels) = (self.p, 1i64);
        while let Some(larger) = radix.checked_mul(self.p) {
            (radix, levels) = (larger, levels + 1);
        }
        // Splitting n into limbs takes quadratic time. An n of one limb costs no more than its text.
        let limbs = n.bits() / 32;
        self.spend(limbs * (4 * base.x.len() as u64 + limbs / 4))?;
        let (mut rest, radix) = (n.magnitude().clone(), BigUint::from(radix));
        let mut climbed = 0;
        while !rest.is_zero() {
            let (quotient, limb) = rest.div_rem(&radix);
            let (limb, before) = (limb.to_i64().unwrap_or(0), tally.footprint());
            tally.add_multiple(&base.x, if n.is_negative() { -limb } else { limb });
            self.account(tally, before)?;
            tally.climb(levels);
            (rest, climbed) = (quotient, climbed + levels);
        }
        tally.climb(-climbed);
        Ok(())
    }

    /// A power of a base that changes level. Each copy leaves digits on levels of its own.
    fn repeat(&mut self, tally: &mut Tally, base: &Element, n: &BigInt) -> Result<(), Error> {
        let copies = n.magnitude().to_u64().ok_or_else(|| too_long(self.limit))?;
        let levels = base.level.magnitude().to_u64().unwrap_or(u64::MAX).min(PAGE as u64);
        self.spend((copies - 1).saturating_mul(base.x.len() as u64 + levels))?;
        // The inverse of (x, k) is t⁻ᵏ followed by (−x, 0).
        let (sign, rise) =
            if n.is_negative() { (-1, -&base.level) } else { (1, base.level.clone()) };
        let lead = if n.is_negative() { &base.x.lowest + &rise } else { base.x.lowest.clone() };
        let between = &base.x.lowest - &base.x.highest + rise;
        let near = between.to_i32();
        self.leap(tally, &lead)?;
        for _ in 0..copies {
            let before = tally.footprint();
            tally.add_from_lowest(&base.x, sign);
            match near {
                Some(levels) => tally.climb(levels.into()),
                None => tally.leap(&between),
            }
            self.account(tally, before)?;
        }
        self.leap(tally, &-lead)
    }

    fn leap(&mut self, tally: &mut Tally, levels: &BigInt) -> Result<(), Error> {
        let before = tally.footprint();
        tally.leap(levels);
        self.account(tally, before)
    }

    pub fn empty(&mut self) -> Tally {
        Tally::new(self.p)
    }

    pub fn close(&mut self, tally: Tally) -> Element {
        self.footprint -= tally.footprint();
        tally.finish()
    }

    #[inline]
    pub fn push_run(&mut self, tally: &mut Tally, letter: Letter, count: u32) -> Result<(), Error> {
        self.spend(1)?;
        let before = tally.footprint();
        tally.push_run(letter, count);
        self.account(tally, before)
    }

    pub fn push_quads(&mut self, tally: &mut Tally, quads: &[u8]) -> Result<(), Error> {
        self.quads_seen += quads.len();
        if self.quads_seen < WORTH_A_TABLE || quads.len() < 12 {
            let mut letters = quads.iter().copied().flat_map(unpack);
            return letters.try_for_each(|letter| self.push_run(tally, letter, 1));
        }
        self.spend(4 * quads.len() as u64)?;
        let before = tally.footprint();
        self.strides.get_or_insert_with(Strides::new).walk(tally, quads);
        self.account(tally, before)
    }

    /// Appends `base` to the power `n`. `again` charges for a copy of `base` that is not in the text.
    pub fn push_power(
        &mut self,
        tally: &mut Tally,
        base: &Element,
        n: &BigInt,
        again: bool,
    ) -> Result<(), Error> {
        if again {
            self.spend(base.x.len() as u64)?;
        }
        if base.x.is_empty() || n.is_zero() {
            self.leap(tally, &(&base.level * n))
        } else if base.level.is_zero() {
            self.multiply(tally, base, n)
        } else {
            self.repeat(tally, base, n)
        }
    }
}

#[cold]
fn too_long(limit: usize) -> Error {
    let limit = grouped(limit);
    Error::new(format!("this takes the word past {limit} letters to work through")).with_hint(
        "use a shorter word; only powers of one letter, or of a word that returns to its level, \
         can be of any size",
    )
}
