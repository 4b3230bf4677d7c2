//! The direct route from an element to a geodesic. `docs/direct-route.md` says why it is right.
//!
//! The balanced digits of x already use the fewest `a`s. All that is left to choose is how high to
//! climb: the top few digits may cost less as one longer run on a lower level.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::Element;
use super::digits::{Gap, Terms};
use crate::{Letter, Word};

/// Once the top run is longer than this, every level lower costs more than it saves.
const LONGEST_USEFUL_RUN: i64 = 16;

/// Where a geodesic's highest `a`s stand.
struct Summit<'a> {
    /// How many levels it lies below the highest digit.
    drop: i32,
    /// The exponent of `a` there.
    run: i32,
    /// The digits below it, and the gap from the highest of them to the summit.
    below: Terms<'a>,
    gap: BigInt,
    /// Whether the digit just below, which has size p/2, changes sign to shorten the run.
    flipped: bool,
    /// The letters saved, against going up to the highest digit.
    saving: i64,
}

impl Element {
    /// A shortest word for this element. It is a normal form: equal elements give the same word.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("a^8")?;
    /// assert_eq!(element.geodesic().to_string(), "t a^4 t^-1");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn geodesic(&self) -> Word {
        let mut word = Word::with_capacity(2 * self.x.len() + 1);
        let Some(Summit { drop, run, mut below, gap, flipped, .. }) = self.summit() else {
            word.push_big(Letter::T, &self.level);
            return word;
        };
        let top = &self.x.highest - drop;
        let next =
            below.next_back().map(|(gap, digit)| (gap, if flipped { -digit } else { digit }));
        let bottom = if next.is_some() { &self.x.lowest } else { &top };
        if self.level.is_negative() {
            word.push_big(Letter::T, &top);
            word.push(Letter::A, run);
            if let Some((next_gap, digit)) = next {
                word.push_big(Letter::TInv, &gap);
                word.push(Letter::A, digit);
                push_gap(&mut word, Letter::TInv, next_gap);
            }
            while let Some((gap, digit)) = below.next_back() {
                word.push(Letter::A, digit);
                push_gap(&mut word, Letter::TInv, gap);
            }
            word.push_big(Letter::T, &(&self.level - bottom));
        } else {
            word.push_big(Letter::T, bottom);
            for (gap, digit) in below {
                push_gap(&mut word, Letter::T, gap);
                word.push(Letter::A, digit);
            }
            if let Some((next_gap, digit)) = next {
                push_gap(&mut word, Letter::T, next_gap);
                word.push(Letter::A, digit);
                word.push_big(Letter::T, &gap);
            }
            word.push(Letter::A, run);
            word.push_big(Letter::T, &(&self.level - &top));
        }
        word
    }

    /// The length of a geodesic: the distance from the identity.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("a^(2^100)")?;
    /// assert_eq!(element.length(), 200u32.into());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn length(&self) -> BigUint {
        let (bottom, top) = self.levels_spanned();
        let span = (top - bottom).into_parts().1;
        let saving = self.summit().map_or(0, |summit| summit.saving as u64);
        // Each row of bricks is crossed twice, but for those between the two ends.
        let letters = span * 2u32 + self.x.weight();
        letters - self.level.magnitude() - saving
    }

    /// Whether the length is less than `k`.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("a^8")?;
    /// assert!(element.is_within(7) && !element.is_within(6));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn is_within(&self, k: impl Into<BigInt>) -> bool {
        BigInt::from(self.length()) < k.into()
    }

    /// The lowest and highest among the levels of the two ends and of the digits.
    pub(super) fn levels_spanned(&self) -> (&BigInt, &BigInt) {
        static ZERO: BigInt = BigInt::ZERO;
        (
            (&self.x.lowest).min(&self.level).min(&ZERO),
            (&self.x.highest).max(&self.level).max(&ZERO),
        )
    }

    /// The best summit, and the lowest of those that tie; `None` if x is 0.
    fn summit(&self) -> Option<Summit<'_>> {
        let p = i64::from(self.p);
        // The path reaches the levels of both ends anyway.
        let room = match self.level.is_positive() {
            true => &self.x.highest - &self.level,
            false => self.x.highest.clone(),
        };
        let room = if room.is_positive() { room.to_i32().unwrap_or(i32::MAX) } else { 0 };
        let mut below = self.x.iter();
        // The last digit taken into the run is `passed` levels up, and `gap` above the next one.
        let (mut gap, highest) = below.next_back()?;
        let (mut run, mut passed) = (i64::from(highest), 0);
        let mut letters_replaced = run.abs();
        let mut best = Summit {
            drop: 0,
            run: highest,
            below: below.clone(),
            gap: gap.to_big(),
            flipped: false,
            saving: 0,
        };
        let next_below = |below: &Terms, gap: Gap, passed: i32| match gap {
            Gap::Near(gap) if gap == passed + 1 => below.clone().next_back().map(|term| term.1),
            _ => None,
        };
        for drop in 1..=room {
            if run.abs() > LONGEST_USEFUL_RUN {
                break;
            }
            let digit = next_below(&below, gap, passed).map_or(0, i64::from);
            passed += 1;
            if digit != 0 {
                (gap, passed) = (below.next_back()?.0, 0);
            }
            run = p * run + digit;
            letters_replaced += digit.abs() + 2;
            let next = next_below(&below, gap, passed).map_or(0, i64::from);
            let flipped = 2 * next == -p * run.signum();
            let shortened = run - if flipped { run.signum() } else { 0 };
            let saving = letters_replaced - shortened.abs();
            if saving >= best.saving {
                let gap = gap.to_big() - passed;
                best = Summit {
                    drop,
                    run: shortened as i32,
                    below: below.clone(),
                    gap,
                    flipped,
                    saving,
                };
            }
        }
        Some(best)
    }
}

#[inline]
fn push_gap(word: &mut Word, letter: Letter, gap: Gap) {
    match gap {
        Gap::Near(gap) => word.push(letter, gap),
        Gap::Far(gap) => word.push_big(letter, gap),
    }
}
