//! The shapes that an element's geodesics take.
//!
//! A geodesic sweeps once over a range of levels. Its `a`s on each level add up to an exponent, and
//! it may share them out in any way among its one, two or three visits to that level. The
//! exponents differ from the balanced digits of x only by carries of −1, 0 or 1.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

use crate::Element;

/// A top run this long, before it is multiplied by p, is on no geodesic.
const HOPELESS_RUN: i64 = 16;

/// A number for each carry: −1, 0 and 1.
pub(super) type ByCarry<T> = [T; 3];
const NO_CARRY: usize = 1;

/// An exponent that some geodesic has on a level, with the carries into and out of that level.
#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub from: usize,
    pub exponent: i32,
    pub to: usize,
}

/// The geodesics that visit the same levels in the same order. Levels count from the lowest.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    pub choices: Vec<Vec<Choice>>,
    /// The level of each visit, in order.
    pub stops: Vec<usize>,
}

impl Shape {
    /// The shapes of the geodesics of `element`, which have `length` letters.
    pub fn all(element: &Element, length: usize) -> Vec<Self> {
        let (bottom, top) = element.levels_spanned();
        let index = |level: &BigInt| (level - bottom).to_usize().unwrap_or(0);
        let (start, end, p) = (index(&BigInt::ZERO), index(&element.level), i64::from(element.p));
        let mut sums = vec![0; index(top) + 1];
        let mut level = index(&element.x.lowest);
        for (gap, digit) in element.x.iter() {
            level += gap.to_big().to_usize().unwrap_or(0);
            sums[level] = i64::from(digit);
        }

        let mut shapes = Vec::new();
        loop {
            let top = sums.len() - 1;
            let crossings = 2 * top - start.abs_diff(end);
            if let Some(choices) = choices(p, &sums, length as i64 - crossings as i64) {
                let down_first = sweep([start, 0, top, end]);
                let up_first = sweep([start, top, 0, end]);
                if start >= end && (start > end || up_first != down_first) {
                    shapes.push(Self { choices: choices.clone(), stops: up_first });
                }
                if start <= end {
                    shapes.push(Self { choices, stops: down_first });
                }
            }
            if top == start.max(end) || sums[top].abs() > HOPELESS_RUN {
                return shapes;
            }
            sums[top - 1] += p * sums[top];
            sums.pop();
        }
    }

    /// How many times each level is visited.
    pub fn visits(&self) -> Vec<u8> {
        let mut visits = vec![0; self.choices.len()];
        for &level in &self.stops {
            visits[level] += 1;
        }
        visits
    }

    /// How many geodesics have this shape.
    pub fn count(&self) -> BigUint {
        let mut counts = no_carry();
        for (choices, visits) in self.choices.iter().zip(self.visits()) {
            let mut next = ByCarry::<BigUint>::default();
            for choice in choices.iter().filter(|choice| !counts[choice.from].is_zero()) {
                let ways = shares(choice.exponent.unsigned_abs(), visits);
                next[choice.to] += &counts[choice.from] * ways;
            }
            counts = next;
        }
        std::mem::take(&mut counts[NO_CARRY])
    }
}

/// The counts at either end of the levels, where nothing is carried.
pub(super) fn no_carry() -> ByCarry<BigUint> {
    [BigUint::ZERO, 1u32.into(), BigUint::ZERO]
}

/// The ways to share equal letters among at most three visits.
pub(super) fn shares(letters: u32, visits: u8) -> u64 {
    let letters = u64::from(letters);
    match visits {
        0 => u64::from(letters == 0),
        1 => 1,
        2 => letters + 1,
        _ => (letters + 1) * (letters + 2) / 2,
    }
}

/// Each level's choices in the ways of writing `sums` with `letters` letters, if that is the least.
fn choices(p: i64, sums: &[i64], letters: i64) -> Option<Vec<Vec<Choice>>> {
    const NEVER: i64 = i64::MAX / 2;
    const AT_AN_END: ByCarry<i64> = [NEVER, 0, NEVER];
    let exponent = |sum: i64, from: usize, to: usize| sum + (from as i64 - 1) - p * (to as i64 - 1);
    // The fewest letters below each level, by the carry into it.
    let mut below = vec![AT_AN_END];
    for (level, &sum) in sums.iter().enumerate() {
        let mut next = [NEVER; 3];
        for (from, to) in (0..9).map(|pair| (pair / 3, pair % 3)) {
            next[to] = next[to].min(below[level][from] + exponent(sum, from, to).abs());
        }
        below.push(next);
    }
    if below[sums.len()][NO_CARRY] != letters {
        return None;
    }
    let mut choices = vec![Vec::new(); sums.len()];
    let mut in_use = [false, true, false];
    for level in (0..sums.len()).rev() {
        let in_use_above = std::mem::take(&mut in_use);
        for (from, to) in (0..9).map(|pair| (pair / 3, pair % 3)) {
            let exponent = exponent(sums[level], from, to);
            if in_use_above[to] && below[level][from] + exponent.abs() == below[level + 1][to] {
                choices[level].push(Choice { from, exponent: exponent as i32, to });
                in_use[from] = true;
            }
        }
    }
    Some(choices)
}

/// The levels passed in going straight from each of these to the next.
fn sweep(turns: [usize; 4]) -> Vec<usize> {
    let (mut level, mut stops) = (turns[0], vec![turns[0]]);
    for turn in turns {
        while level != turn {
            level = if level < turn { level + 1 } else { level - 1 };
            stops.push(level);
        }
    }
    stops
}
