//! What only the page needs of a group, since it reads words while they are being typed.

use super::bindings::{read_binding, read_value};
use super::{Group, Reading};
use crate::notation::meaning::Echo;
use crate::notation::scan::is_blank;
use crate::{BigInt, Error};

impl Group {
    /// This group, refusing any word that takes more than `budget` letters to work through, and
    /// giving `fallback` to any named exponent that has no value.
    pub(crate) fn for_typing(mut self, budget: usize, fallback: u32) -> Self {
        (self.budget, self.dialect.fallback) = (budget, Some(fallback));
        self
    }

    /// As [`Group::with_value`], for text such as `n=3, m=10^6`.
    pub(crate) fn with_values(mut self, text: &str) -> Result<Self, Error> {
        for binding in text.split(',').filter(|binding| !is_blank(binding)) {
            let (name, value) = read_binding(binding)?;
            self = self.with_value(name, read_value(value)?)?;
        }
        Ok(self)
    }

    /// The value of a named exponent, if it has one.
    pub(crate) fn value_of(&self, name: char) -> Option<BigInt> {
        self.dialect
            .given(name)
            .cloned()
            .or(self.dialect.fallback.map(BigInt::from))
            .filter(|_| !self.parameters.contains(name))
    }

    /// This group, accepting only the letters that `reading` is in.
    pub(crate) fn with_alphabet_of(&self, reading: &Reading) -> Self {
        let mut group = self.clone();
        if *reading.alphabet() != self.alphabet {
            group.alphabet = reading.alphabet().clone();
            group.dialect.alphabet = Some(group.alphabet.clone());
        }
        group
    }

    /// Rewrites the words of `text` in the letters of `other`.
    pub(crate) fn translate(&self, text: &str, other: &Self) -> Result<String, Error> {
        const MOST_CHARS: usize = 1_000_000;
        let (mut translated, mut done) = (String::new(), 0);
        for word in self.words(text)? {
            // Each word is a slice of the text, and what lies between them stays.
            let start = word.as_ptr().addr() - text.as_ptr().addr();
            let echo = Echo::new(&other.alphabet, MOST_CHARS).into_source();
            translated += &text[done..start];
            translated += &self.parse(word, echo)?.0.cut(MOST_CHARS);
            done = start + word.len();
        }
        if translated.contains('…') {
            return Err(Error::new("this word is too long to translate"));
        }
        Ok(translated + &text[done..])
    }
}
