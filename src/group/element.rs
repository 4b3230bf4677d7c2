use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::digits::Digits;
use super::tally::Tally;
use crate::Letter;
use crate::word::limits::MAX_P;

/// An element of BS(1,p), held exactly: the pair (x, level), or the matrix
/// `[[p^level, x], [0, 1]]`.
///
/// The letter `a` adds p^level to x, and `t` adds 1 to the level.
///
/// ```
/// let group = bs_geodesic::Group::new(2)?;
/// assert_eq!(group.element("t a t^-1")?, group.element("a^2")?);
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    pub(super) p: u32,
    pub(super) x: Digits,
    pub(super) level: BigInt,
}

impl Element {
    /// The product of these letters.
    ///
    /// # Panics
    /// If p is not from 2 to [`MAX_P`].
    ///
    /// ```
    /// use bs_geodesic::{Element, Letter::*};
    /// assert_eq!(Element::from_letters(2, &[T, A]), Element::from_letters(2, &[A, A, T]));
    /// ```
    pub fn from_letters(p: u32, letters: &[Letter]) -> Self {
        let mut tally = new_tally(p);
        for &letter in letters {
            tally.push_run(letter, 1);
        }
        tally.finish()
    }

    /// The element on `level` whose x is the sum of `sums[i]` · p^(`lowest_level` + i).
    ///
    /// # Panics
    /// If p is not from 2 to [`MAX_P`].
    ///
    /// ```
    /// use bs_geodesic::{Element, Letter::*};
    /// assert_eq!(Element::from_sums(2, -1, &[1], 0), Element::from_letters(2, &[TInv, A, T]));
    /// ```
    pub fn from_sums(p: u32, lowest_level: i64, sums: &[i64], level: i64) -> Self {
        let mut tally = new_tally(p);
        tally.leap(&lowest_level.into());
        for &sum in sums {
            tally.add(sum);
            tally.climb(1);
        }
        Self { level: level.into(), ..tally.finish() }
    }

    /// The p of the group that this element belongs to.
    ///
    /// ```
    /// assert_eq!(bs_geodesic::Element::from_letters(5, &[]).p(), 5);
    /// ```
    pub fn p(&self) -> u32 {
        self.p
    }

    /// The sum of the exponents of `t`.
    ///
    /// ```
    /// let element = bs_geodesic::Group::new(2)?.element("t a t^-3")?;
    /// assert_eq!(*element.level(), (-2).into());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn level(&self) -> &BigInt {
        &self.level
    }

    /// Whether this is the identity.
    ///
    /// ```
    /// assert!(bs_geodesic::Group::new(3)?.element("t a t^-1 a^-3")?.is_identity());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn is_identity(&self) -> bool {
        self.x.is_empty() && self.level.is_zero()
    }

    /// This element followed by `other`.
    ///
    /// # Panics
    /// If the two have different p.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.element("t")?.times(&group.element("a")?), group.element("a^2 t")?);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn times(&self, other: &Self) -> Self {
        assert!(self.p == other.p, "the elements belong to different groups");
        let mut tally = Tally::new(self.p);
        for factor in [self, other] {
            tally.add_multiple(&factor.x, 1);
            tally.leap(&factor.level);
        }
        tally.finish()
    }

    /// The element that undoes this one.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.element("a t")?.inverse(), group.element("t^-1 a^-1")?);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn inverse(&self) -> Self {
        let mut tally = Tally::new(self.p);
        tally.leap(&-&self.level);
        tally.add_multiple(&self.x, -1);
        tally.finish()
    }

    /// The length of a shortest path from this element to `other` in the Cayley graph.
    ///
    /// # Panics
    /// If the two have different p.
    ///
    /// ```
    /// let group = bs_geodesic::Group::new(2)?;
    /// assert_eq!(group.element("a")?.distance_to(&group.element("a^9")?), 6u32.into());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn distance_to(&self, other: &Self) -> BigUint {
        self.inverse().times(other).length()
    }

    /// Whether no neighbour of this element is farther from the identity.
    ///
    /// ```
    /// assert!(bs_geodesic::Group::new(2)?.element("a^5 t^-1 a t")?.is_dead_end());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn is_dead_end(&self) -> bool {
        let length = self.length();
        // The `t`s first: one of them nearly always leads farther out.
        let mut letters = Letter::ALL.iter().rev();
        letters.all(|&letter| self.times(&Self::from_letters(self.p, &[letter])).length() <= length)
    }
}

fn new_tally(p: u32) -> Tally {
    assert!((2..=MAX_P).contains(&p), "p is out of range");
    Tally::new(p)
}
