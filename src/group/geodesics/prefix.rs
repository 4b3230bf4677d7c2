//! The start of a geodesic, which knows in how many ways it can be finished.
//!
//! That number is a product over the levels. A letter changes only the level that it stands on, so
//! the products below and above that level are kept, and brought up to date on leaving it.

use num_bigint::BigUint;
use num_traits::Zero;

use super::shape::{ByCarry, Shape, no_carry, shares};
use crate::Letter;

pub(super) struct Prefix<'a> {
    followers: Vec<Follower<'a>>,
}

impl<'a> Prefix<'a> {
    /// Counts are exact only below `enough`, which keeps them small when little is asked of them.
    pub fn empty(shapes: &'a [Shape], enough: BigUint) -> Self {
        Self {
            followers: shapes.iter().map(|shape| Follower::new(shape, enough.clone())).collect(),
        }
    }

    /// How many geodesics go on with `letter`.
    pub fn completions(&self, letter: Letter) -> BigUint {
        let each = self.followers.iter().map(|follower| follower.completions(letter));
        each.sum()
    }

    pub fn push(&mut self, letter: Letter) {
        for follower in &mut self.followers {
            follower.push(letter);
        }
    }

    /// Takes back the last letter, which was `letter`.
    pub fn pop(&mut self, letter: Letter) {
        for follower in &mut self.followers {
            follower.pop(letter);
        }
    }
}

/// What a prefix has done on one level.
#[derive(Clone, Copy)]
struct Progress {
    exponent: i32,
    /// The visits that are not over.
    visits: u8,
}

impl Progress {
    /// The ways to go on to this exponent in all.
    fn ways(self, exponent: i32) -> u64 {
        let rest = exponent - self.exponent;
        let cancels = rest.signum() * self.exponent.signum() < 0;
        if cancels { 0 } else { shares(rest.unsigned_abs(), self.visits) }
    }
}

/// A prefix as one shape sees it.
struct Follower<'a> {
    shape: &'a Shape,
    enough: BigUint,
    stop: usize,
    /// The letters since the prefix left this shape.
    astray: usize,
    progress: Vec<Progress>,
    /// By the carry into each level, the ways to finish the levels below it. True up to here.
    below: Vec<ByCarry<BigUint>>,
    /// By the carry out of each level, the ways to finish the levels above it. True down to here.
    above: Vec<ByCarry<BigUint>>,
}

impl<'a> Follower<'a> {
    fn new(shape: &'a Shape, enough: BigUint) -> Self {
        let progress = shape.visits().into_iter().map(|visits| Progress { exponent: 0, visits });
        let (levels, start) = (shape.choices.len(), shape.stops[0]);
        let (below, above) = (vec![no_carry(); levels], vec![no_carry(); levels]);
        let mut follower =
            Self { shape, enough, stop: 0, astray: 0, progress: progress.collect(), below, above };
        for level in 0..start {
            follower.cross(level, level + 1);
        }
        for level in (start + 1..levels).rev() {
            follower.cross(level, level - 1);
        }
        follower
    }

    fn level(&self) -> usize {
        self.shape.stops[self.stop]
    }

    /// The progress on this level after `letter`, unless that cancels or leaves the shape.
    fn after(&self, letter: Letter) -> Option<Progress> {
        let now = self.progress[self.level()];
        if letter.is_t() {
            let climbs = *self.shape.stops.get(self.stop + 1)? > self.level();
            (climbs == (letter == Letter::T)).then(|| Progress { visits: now.visits - 1, ..now })
        } else {
            let exponent = now.exponent + letter.sign();
            (now.exponent * letter.sign() >= 0).then_some(Progress { exponent, ..now })
        }
    }

    fn completions(&self, letter: Letter) -> BigUint {
        let (level, mut total) = (self.level(), BigUint::ZERO);
        if let Some(progress) = self.after(letter).filter(|_| self.astray == 0) {
            for choice in &self.shape.choices[level] {
                let ways = BigUint::from(progress.ways(choice.exponent));
                if !ways.is_zero() {
                    total += ways * &self.below[level][choice.from] * &self.above[level][choice.to];
                }
            }
        }
        total
    }

    fn push(&mut self, letter: Letter) {
        let Some(progress) = self.after(letter).filter(|_| self.astray == 0) else {
            self.astray += 1;
            return;
        };
        let level = self.level();
        self.progress[level] = progress;
        if letter.is_t() {
            self.stop += 1;
            self.cross(level, self.level());
        }
    }

    fn pop(&mut self, letter: Letter) {
        let level = self.level();
        if self.astray > 0 {
            self.astray -= 1;
        } else if letter.is_t() {
            self.stop -= 1;
            let back = self.level();
            self.cross(level, back);
            self.progress[back].visits += 1;
        } else {
            self.progress[level].exponent -= letter.sign();
        }
    }

    /// Takes `level` into the product that lies behind on moving to the `next` one.
    fn cross(&mut self, level: usize, next: usize) {
        let products = if next > level { &mut self.below } else { &mut self.above };
        let mut counts = ByCarry::<BigUint>::default();
        for choice in &self.shape.choices[level] {
            let (near, far) =
                if next > level { (choice.to, choice.from) } else { (choice.from, choice.to) };
            let ways = BigUint::from(self.progress[level].ways(choice.exponent));
            counts[near] += &products[level][far] * ways;
            if counts[near] > self.enough {
                counts[near] = self.enough.clone();
            }
        }
        products[next] = counts;
    }
}
