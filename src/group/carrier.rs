//! From the sums on the levels to balanced digits, by carrying.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::digits::{Digits, FAR};

/// Takes the sums from the lowest level up.
pub(super) struct Carrier {
    p: i32,
    digits: Digits,
    /// The next level is `origin + offset`.
    origin: BigInt,
    offset: i64,
    /// The last digit's level is `origin + last`; but `digits.highest` if that is `None`.
    last: Option<i64>,
    carry: i32,
    /// The gap of the digit just below, if that is p/2 and the next level may yet make it −p/2.
    undecided: Option<i32>,
}

impl Carrier {
    pub fn new(p: u32, expected_digits: usize) -> Self {
        let (digits, origin) = (Digits::with_capacity(expected_digits), BigInt::ZERO);
        Self { p: p as i32, digits, origin, offset: 0, last: None, carry: 0, undecided: None }
    }

    /// Takes the sums on consecutive levels from `lowest`, which is above all earlier ones. Each
    /// must be smaller in size than 10⁹.
    pub fn push_sums(&mut self, lowest: BigInt, sums: &[i32]) {
        self.carry_up_to((&lowest - &self.origin).to_i64().unwrap_or(i64::MAX));
        self.move_origin(lowest);
        self.push(sums);
    }

    pub fn finish(mut self) -> Digits {
        self.carry_up_to(i64::MAX);
        self.move_origin(BigInt::ZERO);
        self.digits.shrink_to_fit();
        self.digits
    }

    fn carry_up_to(&mut self, end: i64) {
        while (self.carry != 0 || self.undecided.is_some()) && self.offset < end {
            self.push(&[0]);
        }
    }

    fn move_origin(&mut self, origin: BigInt) {
        if let Some(last) = self.last.take() {
            self.digits.highest = &self.origin + last;
        }
        (self.origin, self.offset) = (origin, 0);
    }

    fn push(&mut self, sums: &[i32]) {
        // Locals stay in registers, where fields would be reloaded after each digit is written.
        let Self { p, mut offset, mut last, mut carry, mut undecided, .. } = *self;
        for &sum in sums {
            let mut digit = sum + carry;
            if undecided.is_none() && 2 * digit.unsigned_abs() < p as u32 {
                carry = 0;
            } else {
                (carry, digit) = divide(digit, p);
                if let Some(gap) = undecided.take() {
                    let carries = 2 * digit >= p;
                    self.digits.push(gap, if carries { -p / 2 } else { p / 2 });
                    digit += i32::from(carries);
                }
                if 2 * digit > p {
                    (carry, digit) = (carry + 1, digit - p);
                }
            }
            if digit != 0 {
                let gap = match last {
                    Some(last) if offset - last < FAR as i64 => (offset - last) as i32,
                    _ => self.unusual_gap(offset, last),
                };
                if 2 * digit == p {
                    undecided = Some(gap);
                } else {
                    self.digits.push(gap, digit);
                }
                last = Some(offset);
            }
            offset += 1;
        }
        (self.offset, self.last, self.carry, self.undecided) = (offset, last, carry, undecided);
    }

    /// The gap below the first digit since the origin moved, or a far one.
    #[cold]
    fn unusual_gap(&mut self, offset: i64, last: Option<i64>) -> i32 {
        let level = &self.origin + offset;
        if self.digits.is_empty() {
            self.digits.lowest = level;
            return 0;
        }
        self.digits.note_gap(match last {
            Some(last) => BigInt::from(offset - last),
            None => &level - &self.digits.highest,
        })
    }
}

/// Euclidean division. The instruction is slow, and seldom needed where a word has many levels.
fn divide(n: i32, p: i32) -> (i32, i32) {
    match n {
        0.. if n < p => (0, n),
        0.. if n < 2 * p => (1, n - p),
        ..0 if n >= -p => (-1, n + p),
        _ => (n.div_euclid(p), n.rem_euclid(p)),
    }
}
