//! A text that is known to be a word, and all that can be said of it without its element.

use super::Reader;
use crate::notation::conventions::Conventions;
use crate::notation::meaning::Echo;
use crate::word::limits::MAX_LETTERS;
use crate::{Alphabet, BigUint, Error, Letter};

/// Its methods are described at [`Reading`](super::Reading).
#[derive(Clone, Debug)]
pub(crate) struct WordText {
    pub reader: Reader,
    /// Read again for each question, which takes less memory than any syntax tree.
    text: String,
    pub letter_count: BigUint,
    conventions: Conventions,
}

impl WordText {
    pub fn new(reader: &Reader, text: &str) -> Result<Self, Error> {
        let (letter_count, conventions) = reader.count_letters(text)?;
        Ok(Self { reader: reader.clone(), text: text.into(), letter_count, conventions })
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.conventions.alphabet
    }

    pub fn letters(&self, limit: usize) -> Option<Vec<Letter>> {
        self.reader.write_out(&self.text, &self.letter_count, limit)
    }

    pub fn as_read(&self, max_chars: usize) -> String {
        let max_chars = max_chars.min(MAX_LETTERS);
        let echoed = self.reader.parse(&self.text, Echo::new(self.alphabet(), max_chars));
        echoed.unwrap_or_default().0.cut(max_chars)
    }

    pub fn notes(&self) -> Vec<String> {
        self.reader.notes_with(&self.conventions)
    }

    /// Each of its named exponents other than p, as `n=3`.
    pub fn values(&self) -> Vec<String> {
        self.reader.values_in(&self.conventions)
    }
}
