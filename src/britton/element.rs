//! An element, held as its normal form.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::reduction::{Reduced, Reducer, check_size};
use super::search;
use crate::notation::advice::NO_SEARCH;
use crate::word::Exponents;
use crate::word::limits::MAX_SEARCHED;
use crate::{BigUint, Error, Letter, Word};

/// An element of BS(m,n). Two are equal exactly when they are the same element of the same group.
///
/// ```
/// let klein = bs_geodesic::britton::Group::new(1, -1)?;
/// assert_eq!(klein.element("t a")?, klein.element("a^-1 t")?);
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    pub(super) exponents: Exponents,
    /// The way through the tree of lines, from that of the identity.
    pub(super) branches: Vec<Branch>,
    /// The place along the last line.
    pub(super) tail: BigInt,
}

/// aʳ t with 0 ≤ r < |n|, or aʳ t⁻¹ with 0 ≤ r < m: one of the ways off a line.
pub(super) type Branch = (i32, Letter);

/// Writes aˣ and a crossing as a branch and the power of a that follows it.
pub(super) fn carry(exponents: Exponents, x: &BigInt, crossing: Letter) -> (Branch, BigInt) {
    let (from, to) = exponents.passing(crossing);
    let (bricks, rest) = x.div_mod_floor(&from.abs().into());
    ((rest.to_i32().expect("a remainder is small"), crossing), bricks * (to * from.signum()))
}

impl Element {
    /// Carrying moves whole bricks only, so it makes no new pinch.
    pub(super) fn new(exponents: Exponents, word: Reduced) -> Result<Self, Error> {
        let (mut branches, mut tail) = (Vec::with_capacity(word.stack.len()), BigInt::ZERO);
        let mut budget = Reducer::new(exponents);
        for (exponent, crossing) in word.stack {
            tail += exponent;
            budget.spend_on(&tail)?;
            let (branch, carried) = carry(exponents, &tail, crossing);
            branches.push(branch);
            tail = carried;
            check_size(&tail)?;
        }
        tail += word.tail;
        check_size(&tail)?;
        Ok(Self { exponents, branches, tail })
    }

    /// Whether this is the identity.
    ///
    /// ```
    /// let group = bs_geodesic::britton::Group::new(2, 3)?;
    /// assert!(group.element("t a^2 t^-1 a^-3")?.is_identity());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn is_identity(&self) -> bool {
        self.branches.is_empty() && self.tail.is_zero()
    }

    /// The one word for this element that has no pinch, and in which each t follows aʳ with
    /// 0 ≤ r < |n|, and each t⁻¹ follows aʳ with 0 ≤ r < |m|. It is seldom a geodesic.
    ///
    /// ```
    /// let group = bs_geodesic::britton::Group::new(2, 3)?;
    /// assert_eq!(group.element("a^7 t")?.normal_form().to_string(), "a t a^4");
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn normal_form(&self) -> Word {
        let mut word = Word::default();
        for run in self.branches.chunk_by(|&(_, crossing), &next| next == (0, crossing)) {
            word.push(Letter::A, run[0].0);
            word.push(run[0].1, run.len() as i32);
        }
        word.push_big(Letter::A, &self.tail);
        word
    }

    /// A shortest word, found by a search from both ends. Equal elements give the same word.
    ///
    /// # Errors
    /// If it has more than [`MAX_SEARCHED`] letters, except in BS(1,1) and BS(1,−1). There the
    /// normal form is a geodesic, and is given where search stops.
    ///
    /// ```
    /// let group = bs_geodesic::britton::Group::new(2, 3)?;
    /// assert_eq!(group.element("t^-1 a^3 t")?.geodesic()?.to_string(), "a^2");
    /// assert!(group.element("a^1000")?.geodesic().is_err());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn geodesic(&self) -> Result<Word, Error> {
        let found = search::geodesic(self);
        if found.is_none() && self.exponents.is_flat() {
            return Ok(self.normal_form());
        }
        let letters = found.ok_or_else(|| {
            Error::new(format!(
                "this element's geodesics have more than {MAX_SEARCHED} letters. In {} they are \
                 found by search, which is not a fast method, and it stops there",
                self.exponents
            ))
            .with_hint(NO_SEARCH)
        })?;
        Ok(Word::from_letters(&letters))
    }

    /// A number that the length is known to reach, once search has failed. Every word for the
    /// element has at least the t letters of its normal form.
    pub(crate) fn least_unsearched_length(&self) -> BigUint {
        self.branches.len().max(MAX_SEARCHED + 1).into()
    }
}
