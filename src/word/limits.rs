//! How much is accepted. Anything more is refused with an [`Error`](crate::Error) that names the
//! limit.
//!
//! ```
//! use bs_geodesic::{Group, limits};
//! let brackets = "(".repeat(limits::MAX_DEPTH + 1);
//! assert!(Group::new(2)?.read(&brackets).unwrap_err().to_string().contains("500 deep"));
//! # Ok::<(), bs_geodesic::Error>(())
//! ```

/// The largest p, and the largest size of m and n in BS(m,n).
pub const MAX_P: u32 = 1_000_000;

/// The most letters that are worked through one by one, or written out. A power that has a closed
/// form, such as `a^n`, `t^n` or `(t a t^-1)^n`, does not count as its letters.
pub const MAX_LETTERS: usize = 120_000_000;

/// The most decimal digits in an exponent, or in a matrix's entry.
pub const MAX_EXPONENT_DIGITS: usize = 20_000;

/// The most decimal digits in the product of the exponents of powers within powers.
pub const MAX_NESTED_DIGITS: usize = 100_000;

/// The most items in a list, or numbers in a Tietze list.
pub const MAX_LISTED: usize = 100_000;

/// The most words in a family that ranges of named exponents give.
pub const MAX_FAMILY: usize = 10_000;

/// How deep brackets and exponents may nest.
pub const MAX_DEPTH: usize = 500;

/// The most letters in geodesics that are counted or listed.
pub const MAX_COUNTED_LETTERS: usize = 1_000_000;

/// The most levels spanned by geodesics that are counted or listed.
pub const MAX_COUNTED_LEVELS: usize = 50_000;

/// The largest radius to which growth is counted.
pub const MAX_RADIUS: usize = 1_000;

/// The most steps in which [`britton`](crate::britton) reduces a word. Each t or t⁻¹ that it works
/// through is a step, and one more for every 1,024 bits in the exponent before it.
pub const MAX_CROSSINGS: usize = 1_000_000;

/// The most letters in a geodesic that [`britton`](crate::britton) searches for.
pub const MAX_SEARCHED: usize = 20;

/// The most steps in which the [area](crate::Group::area) of a loop is found. Each corner of the
/// path is a step on each level where the walls under the path branch, and more if its x is long.
pub const MAX_AREA_STEPS: usize = 2_000_000;

/// The most decimal digits in the ratio of the longest edge of a loop to the shortest, if its area
/// is asked for.
pub const MAX_AREA_DIGITS: usize = 100_000;

/// The most letters that [marking](crate::Group::mark) works through, beyond those of a right answer.
pub const MAX_MARKED_STEPS: usize = 100_000;

/// The most bytes and cells in a table that is marked.
pub(crate) const MAX_MARKED_BYTES: usize = 50_000_000;
pub(crate) const MAX_MARKED_CELLS: usize = 5_000_000;

/// The most letters in a word that is solved by hand, and the most rows of bricks that it crosses.
pub(crate) const MAX_SOLVED_LETTERS: usize = 1_000_000;
pub(crate) const MAX_SOLVED_LEVELS: usize = 40;

/// The most letters in an exercise, and the most sheets that are set at once.
pub(crate) const MAX_SET_LETTERS: usize = 40;
pub(crate) const MAX_SHEETS: usize = 2_000;

/// The bits that are enough for any number of this many decimal digits.
pub(crate) const fn bits_for(digits: usize) -> u64 {
    digits as u64 * 3322 / 1000 + 1
}

/// A number with commas between its thousands, for messages.
pub(crate) fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}
