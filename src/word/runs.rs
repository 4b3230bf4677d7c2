use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::Letter;

/// A word, held as runs of equal letters, so that `t^(10^50)` takes a few bytes.
///
/// ```
/// use bs_geodesic::{Letter::*, Word};
/// let word = Word::from_letters(&[T, A, A, TInv]);
/// assert_eq!(word.to_string(), "t a^2 t^-1");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word {
    /// A byte for each run: the letter in the low two bits, and above them the count, `MEDIUM` or
    /// `HUGE`.
    codes: Vec<u8>,
    medium: Vec<u32>,
    huge: Vec<BigUint>,
}

const MEDIUM: u8 = 62;
const HUGE: u8 = 63;

/// How many letters a run has.
#[derive(Clone, Copy)]
pub(super) enum Count<'a> {
    Small(u32),
    Huge(&'a BigUint),
}

impl Word {
    /// The word with these letters. Nothing is cancelled.
    ///
    /// ```
    /// use bs_geodesic::{Letter::*, Word};
    /// assert_eq!(Word::from_letters(&[A, A, AInv]).to_string(), "a^2 a^-1");
    /// ```
    pub fn from_letters(letters: &[Letter]) -> Self {
        let mut word = Self::default();
        for run in letters.chunk_by(|left, right| left == right) {
            match i32::try_from(run.len()) {
                Ok(count) => word.push(run[0], count),
                Err(_) => word.push_big(run[0], &run.len().into()),
            }
        }
        word
    }

    /// Appends a power of a letter, which the caller keeps from continuing the last run.
    #[inline]
    pub(crate) fn push(&mut self, letter: Letter, exponent: i32) {
        let letter = letter as u8 ^ u8::from(exponent < 0);
        match exponent.unsigned_abs() {
            0 => {}
            count if count < u32::from(MEDIUM) => self.codes.push(letter | (count as u8) << 2),
            count => {
                self.codes.push(letter | MEDIUM << 2);
                self.medium.push(count);
            }
        }
    }

    /// As [`Word::push`], for an exponent of any size.
    pub(crate) fn push_big(&mut self, letter: Letter, exponent: &BigInt) {
        let letter = if exponent.is_negative() { letter.inverse() } else { letter };
        if let Some(count) = exponent.magnitude().to_i32() {
            self.push(letter, count);
        } else {
            self.codes.push(letter as u8 | HUGE << 2);
            self.huge.push(exponent.magnitude().clone());
        }
    }

    pub(crate) fn with_capacity(runs: usize) -> Self {
        Self { codes: Vec::with_capacity(runs), ..Self::default() }
    }

    /// The number of letters.
    ///
    /// ```
    /// use bs_geodesic::{Letter::*, Word};
    /// assert_eq!(Word::from_letters(&[A, A, AInv]).len(), 3u32.into());
    /// ```
    pub fn len(&self) -> BigUint {
        let (mut small, mut huge) = (0u64, BigUint::ZERO);
        for (_, count) in self.counts() {
            match count {
                Count::Small(count) => small += u64::from(count),
                Count::Huge(count) => huge += count,
            }
        }
        huge + small
    }

    /// Whether there are no letters.
    ///
    /// ```
    /// assert!(bs_geodesic::Word::from_letters(&[]).is_empty());
    /// ```
    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    /// Each run's letter, and how many times it is repeated.
    ///
    /// ```
    /// use bs_geodesic::{Letter::*, Word};
    /// let runs: Vec<_> = Word::from_letters(&[A, A, TInv]).runs().collect();
    /// assert_eq!(runs, [(A, 2u32.into()), (TInv, 1u32.into())]);
    /// ```
    pub fn runs(&self) -> impl Iterator<Item = (Letter, BigUint)> + '_ {
        self.counts().map(|(letter, count)| match count {
            Count::Small(count) => (letter, count.into()),
            Count::Huge(count) => (letter, count.clone()),
        })
    }

    /// The letters one by one, or `None` if there are more than `limit`.
    ///
    /// ```
    /// use bs_geodesic::{Letter::*, Word};
    /// let word = Word::from_letters(&[A, A, T]);
    /// assert_eq!(word.letters(3), Some(vec![A, A, T]));
    /// assert_eq!(word.letters(2), None);
    /// ```
    pub fn letters(&self, limit: usize) -> Option<Vec<Letter>> {
        let mut letters = Vec::new();
        letters.try_reserve_exact(self.len().to_usize().filter(|&len| len <= limit)?).ok()?;
        for (letter, count) in self.runs() {
            letters.resize(letters.len() + count.to_usize()?, letter);
        }
        Some(letters)
    }

    pub(super) fn counts(&self) -> Counts<'_> {
        Counts { word: self, run: 0, medium: 0, huge: 0 }
    }
}

/// The runs of a word, without allocation.
pub(super) struct Counts<'a> {
    word: &'a Word,
    run: usize,
    medium: usize,
    huge: usize,
}

impl<'a> Counts<'a> {
    /// A byte for each run that is left. Short runs have the same byte only if they are equal.
    pub fn codes(&self) -> &'a [u8] {
        &self.word.codes[self.run..]
    }

    /// Whether the run with this code is short.
    pub fn is_short(code: u8) -> bool {
        code >> 2 < MEDIUM
    }

    pub fn skip_short(&mut self, runs: usize) {
        self.run += runs;
    }
}

impl<'a> Iterator for Counts<'a> {
    type Item = (Letter, Count<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let code = *self.word.codes.get(self.run)?;
        self.run += 1;
        let count = match code >> 2 {
            MEDIUM => {
                self.medium += 1;
                Count::Small(self.word.medium[self.medium - 1])
            }
            HUGE => {
                self.huge += 1;
                Count::Huge(&self.word.huge[self.huge - 1])
            }
            count => Count::Small(u32::from(count)),
        };
        Some((Letter::ALL[usize::from(code & 3)], count))
    }
}
