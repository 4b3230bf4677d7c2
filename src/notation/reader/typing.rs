//! What only the page needs of a reader, since it reads words while they are being typed.

use std::cmp::Ordering;

use super::Reader;
use super::bindings::{read_binding, read_value};
use crate::notation::meaning::Echo;
use crate::notation::scan::is_blank;
use crate::{Alphabet, BigInt, Error};

impl Reader {
    /// Gives this value to any named exponent that has none.
    pub fn fall_back_on(&mut self, value: u32) {
        self.dialect.fallback = Some(value);
    }

    /// As [`Reader::bind`], for text such as `n=3, m=10^6`.
    pub fn bind_all(&mut self, text: &str) -> Result<(), Error> {
        for binding in text.split(',').filter(|binding| !is_blank(binding)) {
            let (name, value) = read_binding(binding)?;
            self.bind(name, read_value(value)?)?;
        }
        Ok(())
    }

    /// The value of a named exponent, if it has one and does not belong to the group.
    pub(super) fn value_of(&self, name: char) -> Option<BigInt> {
        self.dialect
            .given(name)
            .cloned()
            .or(self.dialect.fallback.map(BigInt::from))
            .filter(|_| self.fixed_value(name).is_none())
    }

    /// Accepts only the letters that some word was found to be in.
    pub fn keep_to(&mut self, alphabet: &Alphabet) {
        if *alphabet != self.alphabet {
            self.alphabet = alphabet.clone();
            self.dialect.alphabet = Some(alphabet.clone());
        }
    }

    /// Rewrites the words of `text` in the letters of `other`.
    pub fn translate(&self, text: &str, other: &Self) -> Result<String, Error> {
        const MOST_CHARS: usize = 1_000_000;
        let (mut pieces, mut done) = (Vec::new(), 0);
        let words = self.words(text)?;
        for word in &words {
            // Each word is a slice of the text, and what lies between them stays.
            let start = word.as_ptr().addr() - text.as_ptr().addr();
            let echo = Echo::new(&other.alphabet, MOST_CHARS).into_source();
            pieces.push(text[done..start].to_owned());
            pieces.push(self.parse(word, echo)?.0.cut(MOST_CHARS));
            done = start + word.len();
        }
        if pieces.iter().any(|piece| piece.contains('…')) {
            return Err(Error::new("this word is too long to translate"));
        }
        pieces.push(text[done..].to_owned());
        let translated = pieces.concat();
        Ok(match other.words(&translated).map(|now| now.len().cmp(&words.len())) {
            // A name that was passed over may be one of the new letters, and must not become a side.
            Ok(Ordering::Greater) => translated.replacen('=', ":=", 1),
            // Without its stars, GAP's list would be a commutator. In quotes it stays a list.
            Ok(Ordering::Less) => pieces.join("\""),
            _ => translated,
        })
    }
}
