//! A number in ℤ[1/p], as its balanced digits in base p.
//!
//! Every digit has size at most p/2. For even p, a digit of size p/2 is followed, one level up, by
//! a smaller one that is zero or has the same sign. This is the symmetric signed-digit expansion
//! (the non-adjacent form when p = 2). It is unique, and no expansion has a smaller sum of sizes.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The digits that are not zero, from the lowest level up, each with the gap below it.
///
/// Most take a byte, since with millions of levels fresh memory is what costs the time.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Digits {
    /// The levels of the first and last digits; 0 if there are none.
    pub lowest: BigInt,
    pub highest: BigInt,
    /// A digit in the high 5 bits and its gap in the low 3; or `WIDE`, for the next of `wide`.
    codes: Vec<u8>,
    /// A digit in the high 20 bits and its gap in the low 12; or `FAR`, for the next of `far_gaps`.
    wide: Vec<i32>,
    far_gaps: Vec<BigInt>,
}

const WIDE: i8 = 0;
pub(super) const FAR: i32 = 0xfff;

/// How many levels a digit lies above the one before it. The first has a gap of 0.
#[derive(Clone, Copy)]
pub(super) enum Gap<'a> {
    Near(i32),
    Far(&'a BigInt),
}

impl Gap<'_> {
    pub fn to_big(self) -> BigInt {
        match self {
            Self::Near(gap) => gap.into(),
            Self::Far(gap) => gap.clone(),
        }
    }
}

impl Digits {
    pub fn with_capacity(digits: usize) -> Self {
        Self { codes: Vec::with_capacity(digits), ..Self::default() }
    }

    /// Appends a digit. Its gap is less than `FAR`, or comes from [`Digits::note_gap`].
    #[inline]
    pub fn push(&mut self, gap: i32, digit: i32) {
        if gap < 8 && matches!(digit, -16..16) {
            self.codes.push((digit << 3 | gap) as u8);
        } else {
            self.codes.push(WIDE as u8);
            self.wide.push(digit << 12 | gap);
        }
    }

    /// The form in which to give this gap with the next digit.
    pub fn note_gap(&mut self, gap: BigInt) -> i32 {
        gap.to_i32().filter(|&gap| gap < FAR).unwrap_or_else(|| {
            self.far_gaps.push(gap);
            FAR
        })
    }

    pub fn shrink_to_fit(&mut self) {
        self.codes.shrink_to_fit();
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    pub fn iter(&self) -> Terms<'_> {
        Terms {
            codes: bytemuck::must_cast_slice(&self.codes),
            wide: &self.wide,
            far_gaps: &self.far_gaps,
        }
    }

    /// The sum of the digits' sizes.
    pub fn weight(&self) -> u64 {
        let narrow = self.codes.iter().map(|&code| u64::from((code as i8 >> 3).unsigned_abs()));
        let wide = self.wide.iter().map(|term| u64::from((term >> 12).unsigned_abs()));
        narrow.sum::<u64>() + wide.sum::<u64>()
    }
}

/// Each digit with the gap below it.
#[derive(Clone)]
pub(super) struct Terms<'a> {
    codes: &'a [i8],
    wide: &'a [i32],
    far_gaps: &'a [BigInt],
}

impl<'a> Terms<'a> {
    #[inline]
    fn term<const LAST: bool>(&mut self) -> Option<(Gap<'a>, i32)> {
        fn end<'a, T>(list: &mut &'a [T], last: bool) -> Option<&'a T> {
            let (([rest @ .., item], true) | ([item, rest @ ..], false)) = (*list, last) else {
                return None;
            };
            *list = rest;
            Some(item)
        }
        let code = *end(&mut self.codes, LAST)?;
        if code != WIDE {
            return Some((Gap::Near(i32::from(code & 7)), i32::from(code >> 3)));
        }
        let term = *end(&mut self.wide, LAST)?;
        let gap = match term & FAR {
            FAR => Gap::Far(end(&mut self.far_gaps, LAST)?),
            gap => Gap::Near(gap),
        };
        Some((gap, term >> 12))
    }
}

impl<'a> Iterator for Terms<'a> {
    type Item = (Gap<'a>, i32);

    fn next(&mut self) -> Option<Self::Item> {
        self.term::<false>()
    }
}

impl DoubleEndedIterator for Terms<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.term::<true>()
    }
}
