//! How many elements lie at each distance, by counting normal forms. `docs/direct-route.md`
//! derives the sum.
//!
//! An element on a level k ≥ 0 is, for any top level h ≥ k, a string of balanced digits below h and
//! a run on h. Its cost falls as h rises, up to its length, and then never falls again. Adding
//! z^cost(h) − z^cost(h + 1) over the h from which it no longer falls leaves z^length.

use num_bigint::BigUint;

use super::check_p;
use crate::Error;
use crate::word::limits::{MAX_RADIUS, grouped};

/// For each cost, the digit strings whose last digit is −p/2, is p/2, or is neither.
type Strings = Vec<[BigUint; 3]>;

/// The index in [`Strings`] for a last digit other than ±p/2.
const FREE: usize = 1;

/// How many elements of BS(1,p) lie at each distance from the identity, from 0 to `radius`.
///
/// # Errors
/// If p is not from 2 to [`MAX_P`](crate::limits::MAX_P), or the radius is over [`MAX_RADIUS`].
///
/// ```
/// assert_eq!(bs_geodesic::growth(2, 4)?, [1u32, 4, 12, 26, 50].map(Into::into));
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
pub fn growth(p: u32, radius: usize) -> Result<Vec<BigUint>, Error> {
    check_p(p)?;
    let base = Base { p: p as i32 };
    if radius > MAX_RADIUS {
        return Err(Error::new("counting that far would take too long")
            .with_hint(format!("choose a radius of at most {}", grouped(MAX_RADIUS))));
    }
    let mut strings: Strings = vec![Default::default(); radius + 1];
    // The levels below 0 are crossed twice, and the lowest has a digit.
    for digit in base.digits(radius).filter(|&digit| digit != 0) {
        if let Some(counts) = strings.get_mut(2 + digit.unsigned_abs() as usize) {
            counts[base.class(digit)] += 1u32;
        }
    }
    base.extend(&mut strings, 2);
    strings[0][FREE] += 1u32;
    // Those from 0 to k are crossed once. Each element with k > 0 also stands for its inverse.
    let on_level_zero = strings.clone();
    base.extend(&mut strings, 1);
    for (counts, single) in strings.iter_mut().zip(&on_level_zero) {
        for (count, single) in counts.iter_mut().zip(single) {
            *count = &*count * 2u32 - single;
        }
    }
    // Those from k to the top are crossed twice.
    base.extend(&mut strings, 2);
    Ok(base.add_top_runs(&strings))
}

#[derive(Clone, Copy)]
struct Base {
    p: i32,
}

impl Base {
    /// The balanced digits that cost at most `radius`.
    fn digits(self, radius: usize) -> impl Iterator<Item = i32> {
        let largest = (self.p / 2).min(radius as i32);
        -largest..=largest
    }

    fn class(self, digit: i32) -> usize {
        if 2 * digit.abs() == self.p { (1 + digit.signum()) as usize } else { FREE }
    }

    /// Whether `digit` may stand just above a digit of this class.
    fn may_follow(self, class: usize, digit: i32) -> bool {
        class == FREE || (self.class(digit) == FREE && digit * (class as i32 - 1) >= 0)
    }

    /// The letters in a top run, which is shorter by one if the digit below can change sign.
    fn run_cost(self, class: usize, run: i32) -> usize {
        run.unsigned_abs() as usize - usize::from(run.signum() * (class as i32 - 1) < 0)
    }

    /// The lowest balanced digit of `run`, and the run that is left one level up.
    fn split(self, run: i32) -> (i32, i32) {
        let (rest, digit) = (run.div_euclid(self.p), run.rem_euclid(self.p));
        let is_tie = 2 * digit == self.p;
        let carries = 2 * digit > self.p || (is_tie && 2 * rest.rem_euclid(self.p) >= self.p);
        if carries { (digit - self.p, rest + 1) } else { (digit, rest) }
    }

    /// Adds every way of going on for more levels, each of which is crossed `crossings` times.
    fn extend(self, strings: &mut Strings, crossings: usize) {
        for cost in 0..strings.len() {
            let (done, ahead) = strings.split_at_mut(cost + 1);
            for digit in self.digits(ahead.len()) {
                let Some(counts) = ahead.get_mut(crossings - 1 + digit.unsigned_abs() as usize)
                else {
                    continue;
                };
                for class in (0..3).filter(|&class| self.may_follow(class, digit)) {
                    counts[self.class(digit)] += &done[cost][class];
                }
            }
        }
    }

    fn add_top_runs(self, strings: &Strings) -> Vec<BigUint> {
        let mut gains = vec![BigUint::ZERO; strings.len()];
        let mut losses = gains.clone();
        let longest = strings.len() as i32;
        for run in -longest..=longest {
            let (digit, rest) = self.split(run);
            let higher = 2 + digit.unsigned_abs() as usize + self.run_cost(self.class(digit), rest);
            for class in (0..3).filter(|&class| self.may_follow(class, digit)) {
                let here = self.run_cost(class, run);
                if here >= higher {
                    continue;
                }
                for (totals, cost) in [(&mut gains, here), (&mut losses, higher)] {
                    for (total, counts) in totals.iter_mut().skip(cost).zip(strings) {
                        *total += &counts[class];
                    }
                }
            }
        }
        gains.into_iter().zip(&losses).map(|(gain, loss)| gain - loss).collect()
    }
}
