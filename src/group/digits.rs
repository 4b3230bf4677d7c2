//! A number in ℤ[1/p], as its balanced digits in base p.
//!
//! Every digit has size at most p/2. For even p, a digit of size p/2 is followed, one level up, by
//! a smaller one that is zero or has the same sign. This is the symmetric signed-digit expansion
//! (the non-adjacent form when p = 2). It is unique, and no expansion has a smaller sum of sizes.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// The digits that are not zero, from the lowest level up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Digits {
    /// The levels of the first and last digits; 0 if there are none.
    pub lowest: BigInt,
    pub highest: BigInt,
    /// A digit in the high 20 bits; in the low 12, the gap below it or `FAR`.
    terms: Vec<i32>,
    far_gaps: Vec<BigInt>,
}

const GAP_BITS: u32 = 12;
const FAR: i32 = (1 << GAP_BITS) - 1;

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
    pub fn len(&self) -> usize {
        self.terms.len()
    }

    pub fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn iter(&self) -> Terms<'_> {
        Terms { terms: &self.terms, far_gaps: &self.far_gaps }
    }

    /// The sum of the digits' sizes.
    pub fn weight(&self) -> u64 {
        let mut weight = 0;
        for term in &self.terms {
            weight += u64::from((term >> GAP_BITS).unsigned_abs());
        }
        weight
    }
}

/// Each digit with the gap below it.
#[derive(Clone)]
pub(super) struct Terms<'a> {
    terms: &'a [i32],
    far_gaps: &'a [BigInt],
}

impl<'a> Iterator for Terms<'a> {
    type Item = (Gap<'a>, i32);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let [term, rest @ ..] = self.terms else { return None };
        self.terms = rest;
        let gap = match term & FAR {
            FAR => Gap::Far(self.far_gaps.split_off_first()?),
            gap => Gap::Near(gap),
        };
        Some((gap, term >> GAP_BITS))
    }
}

impl DoubleEndedIterator for Terms<'_> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<Self::Item> {
        let [rest @ .., term] = self.terms else { return None };
        self.terms = rest;
        let gap = match term & FAR {
            FAR => Gap::Far(self.far_gaps.split_off_last()?),
            gap => Gap::Near(gap),
        };
        Some((gap, term >> GAP_BITS))
    }
}

/// Turns the sums on the levels, given from the lowest up, into digits by carrying.
pub(super) struct Carrier {
    p: i32,
    digits: Digits,
    /// The next level is `origin + offset`.
    origin: BigInt,
    offset: i64,
    /// The last digit's level is `origin + last`; but `digits.highest` if that is `None`.
    last: Option<i64>,
    carry: i32,
    /// Whether the digit just below is p/2, which the next level may yet turn into −p/2.
    undecided: bool,
}

impl Carrier {
    pub fn new(p: u32, expected_digits: usize) -> Self {
        let digits = Digits { terms: Vec::with_capacity(expected_digits), ..Digits::default() };
        let origin = BigInt::zero();
        Self { p: p as i32, digits, origin, offset: 0, last: None, carry: 0, undecided: false }
    }

    /// Takes the sums on consecutive levels from `lowest`, which is above all earlier ones. Each
    /// must be smaller in size than 10⁹.
    pub fn push_sums(&mut self, lowest: BigInt, sums: &[i32]) {
        if self.carry != 0 || self.undecided {
            let next = (&lowest - &self.origin).to_i64().unwrap_or(i64::MAX);
            self.carry_up_to(next);
        }
        self.move_origin(lowest);
        self.push(sums);
    }

    pub fn finish(mut self) -> Digits {
        self.carry_up_to(i64::MAX);
        self.move_origin(BigInt::zero());
        self.digits.terms.shrink_to_fit();
        self.digits
    }

    fn carry_up_to(&mut self, end: i64) {
        while (self.carry != 0 || self.undecided) && self.offset < end {
            self.push(&[0]);
        }
    }

    fn move_origin(&mut self, origin: BigInt) {
        if let Some(last) = self.last.take() {
            self.digits.highest = &self.origin + &BigInt::from(last);
        }
        (self.origin, self.offset) = (origin, 0);
    }

    fn push(&mut self, sums: &[i32]) {
        // The state is kept in locals, where writing a digit cannot be feared to change it.
        let Self { p, mut offset, mut last, mut carry, mut undecided, .. } = *self;
        let mut terms = std::mem::take(&mut self.digits.terms);
        for &sum in sums {
            let mut digit = sum + carry;
            if !undecided && 2 * digit.unsigned_abs() < p as u32 {
                carry = 0;
            } else {
                (carry, digit) = divide(digit, p);
                if undecided
                    && 2 * digit >= p
                    && let Some(below) = terms.last_mut()
                {
                    *below = (-p / 2) << GAP_BITS | *below & FAR;
                    digit += 1;
                }
                if 2 * digit > p {
                    (carry, digit) = (carry + 1, digit - p);
                }
                undecided = 2 * digit == p;
            }
            if digit != 0 {
                let gap = match last {
                    Some(last) if offset - last < FAR as i64 => (offset - last) as i32,
                    _ => self.unusual_gap(offset, last, terms.is_empty()),
                };
                terms.push(digit << GAP_BITS | gap);
                last = Some(offset);
            }
            offset += 1;
        }
        (self.offset, self.last, self.carry, self.undecided) = (offset, last, carry, undecided);
        self.digits.terms = terms;
    }

    /// The gap below the first digit since the origin moved, or a far one.
    #[cold]
    fn unusual_gap(&mut self, offset: i64, last: Option<i64>, is_first: bool) -> i32 {
        let level = &self.origin + &BigInt::from(offset);
        if is_first {
            self.digits.lowest = level;
            return 0;
        }
        let gap = match last {
            Some(last) => BigInt::from(offset - last),
            None => &level - &self.digits.highest,
        };
        gap.to_i32().filter(|&gap| gap < FAR).unwrap_or_else(|| {
            self.digits.far_gaps.push(gap);
            FAR
        })
    }
}

/// Euclidean division. The instruction is slow, and seldom needed where a word has many levels.
#[inline(always)]
fn divide(n: i32, p: i32) -> (i32, i32) {
    match n {
        0.. if n < p => (0, n),
        0.. if n < 2 * p => (1, n - p),
        ..0 if n >= -p => (-1, n + p),
        _ => (n.div_euclid(p), n.rem_euclid(p)),
    }
}
