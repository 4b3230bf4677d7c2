//! Every geodesic of an element: counted, listed in order, and joined into one picture.

mod prefix;
mod shape;
mod union;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Element;
use crate::word::limits::{MAX_COUNTED_LETTERS, MAX_COUNTED_LEVELS, grouped};
use crate::{Error, Letter};
use prefix::Prefix;
use shape::Shape;

/// All the shortest words for one element, in the dictionary order of a < a⁻¹ < t < t⁻¹.
///
/// ```
/// use bs_geodesic::{Geodesics, Group, Word};
/// let geodesics = Geodesics::of(&Group::new(2)?.element("a^8")?)?;
/// let words: Vec<_> = geodesics.iter().map(|w| Word::from_letters(&w).to_string()).collect();
/// assert_eq!(words, ["t a^4 t^-1", "t^2 a^2 t^-2"]);
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Geodesics {
    p: u32,
    length: usize,
    shapes: Vec<Shape>,
    count: BigUint,
}

impl Geodesics {
    /// Counts the geodesics of `element`, without listing them.
    ///
    /// # Errors
    /// If they have more than [`MAX_COUNTED_LETTERS`] letters, or span more than
    /// [`MAX_COUNTED_LEVELS`] levels.
    ///
    /// ```
    /// use bs_geodesic::{Geodesics, Group};
    /// assert!(Geodesics::of(&Group::new(2)?.element("a^(10^1000)")?).is_ok());
    /// assert!(Geodesics::of(&Group::new(2)?.element("t^(10^1000)")?).is_err());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn of(element: &Element) -> Result<Self, Error> {
        let at_most = |size: Option<usize>, limit: usize, what: &str| {
            size.filter(|&size| size <= limit).ok_or_else(|| {
                let limit = grouped(limit);
                Error::new(format!(
                    "geodesics of more than {limit} {what} cannot be counted or listed"
                ))
                .with_hint("ask for one geodesic, or for its length")
            })
        };
        let (bottom, top) = element.levels_spanned();
        at_most((top - bottom).to_usize(), MAX_COUNTED_LEVELS, "levels")?;
        let length = at_most(element.length().to_usize(), MAX_COUNTED_LETTERS, "letters")?;
        let shapes = Shape::all(element, length);
        let count = shapes.iter().map(Shape::count).sum();
        Ok(Self { p: element.p, length, shapes, count })
    }

    /// How many there are. It is at least 1.
    ///
    /// ```
    /// use bs_geodesic::{Geodesics, Group};
    /// assert_eq!(Geodesics::of(&Group::new(2)?.element("a^5 t^-1 a t")?)?.count(), 14u32.into());
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn count(&self) -> BigUint {
        self.count.clone()
    }

    /// The geodesic that has `index` others before it; `None` from [`Geodesics::count`] onwards.
    /// None of the others is looked at.
    ///
    /// ```
    /// use bs_geodesic::{Geodesics, Group, Letter::*};
    /// let geodesics = Geodesics::of(&Group::new(2)?.element("a^8")?)?;
    /// assert_eq!(geodesics.nth(&1u32.into()), Some(vec![T, T, A, A, TInv, TInv]));
    /// assert_eq!(geodesics.nth(&2u32.into()), None);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn nth(&self, index: &BigUint) -> Option<Vec<Letter>> {
        if *index >= self.count {
            return None;
        }
        let mut prefix = Prefix::empty(&self.shapes, index + 1u32);
        let (mut index, mut word) = (index.clone(), Vec::with_capacity(self.length));
        while word.len() < self.length {
            let letter = Letter::ALL.into_iter().find(|&letter| {
                let completions = prefix.completions(letter);
                let is_among_them = index < completions;
                if !is_among_them {
                    index -= &completions;
                }
                is_among_them
            })?;
            prefix.push(letter);
            word.push(letter);
        }
        Some(word)
    }

    /// The geodesics in order, each found only when it is asked for.
    ///
    /// ```
    /// use bs_geodesic::{Geodesics, Group};
    /// let geodesics = Geodesics::of(&Group::new(2)?.element("a^(3^100)")?)?;
    /// assert_eq!(geodesics.iter().take(3).count(), 3);
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn iter(&self) -> impl Iterator<Item = Vec<Letter>> + '_ {
        (0u64..).map_while(|index| self.nth(&index.into()))
    }

    /// A walk from the identity that keeps to the edges of geodesics, forwards or backwards, and
    /// whether it covers them all. It starts with the first geodesic, passes no edge more than
    /// twice, and stops short rather than exceed `max_letters`, since the union of the geodesics
    /// can be exponentially large.
    ///
    /// ```
    /// use bs_geodesic::{Geodesics, Group, Letter::*};
    /// let geodesics = Geodesics::of(&Group::new(2)?.element("a t")?)?;
    /// assert_eq!(geodesics.union_walk(100), (vec![A, T], true));
    /// assert_eq!(geodesics.union_walk(1), (vec![A], false));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn union_walk(&self, max_letters: usize) -> (Vec<Letter>, bool) {
        union::walk(self.p, self.length, Prefix::empty(&self.shapes, 1u32.into()), max_letters)
    }
}
