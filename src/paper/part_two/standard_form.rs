//! The word u that part one hands to part two.

use crate::Letter;
use crate::paper::WordType;

/// `t⁻ᵏ a^ε₀ t … t a^ε_q t⁻ᵐ`, the form that part one's proposition promises.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StandardForm {
    /// How far the word descends first.
    pub k: usize,
    /// ε₀ to ε_q.
    pub exponents: Vec<i32>,
    /// How far it descends last.
    pub m: usize,
}

impl StandardForm {
    pub(in crate::paper) fn read(letters: impl Iterator<Item = Letter>) -> Self {
        let mut form = Self { k: 0, exponents: Vec::new(), m: 0 };
        let mut run = 0;
        for letter in letters {
            match letter {
                Letter::T => form.exponents.push(std::mem::take(&mut run)),
                Letter::TInv if form.exponents.is_empty() => form.k += 1,
                Letter::TInv => form.m += 1,
                _ => run += letter.sign(),
            }
        }
        form.exponents.push(run);
        form
    }

    /// The word, written out.
    ///
    /// ```
    /// # use bs_geodesic::{Letter::*, paper::*};
    /// let form = StandardForm { k: 1, exponents: vec![1, -2], m: 0 };
    /// assert_eq!(form.letters(), [TInv, A, T, AInv, AInv]);
    /// ```
    pub fn letters(&self) -> Vec<Letter> {
        let mut letters = vec![Letter::TInv; self.k];
        for (index, &exponent) in self.exponents.iter().enumerate() {
            if index > 0 {
                letters.push(Letter::T);
            }
            let letter = Letter::along(exponent);
            letters.resize(letters.len() + exponent.unsigned_abs() as usize, letter);
        }
        letters.resize(letters.len() + self.m, Letter::TInv);
        letters
    }

    /// The word's type.
    pub fn word_type(&self) -> WordType {
        match (self.k > 0, self.m > 0) {
            _ if self.exponents.len() == 1 => WordType::E,
            (false, false) => WordType::P,
            (false, true) => WordType::PN,
            (true, false) => WordType::NP,
            (true, true) => WordType::NPN,
        }
    }
}
