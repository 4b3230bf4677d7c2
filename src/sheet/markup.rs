//! The group's letters in a scene's text. Markup always says `a` and `t`.

use crate::scene::Variables;
use crate::{Alphabet, Letter};

impl From<&Alphabet> for Variables {
    fn from(alphabet: &Alphabet) -> Self {
        [('a', Letter::A), ('t', Letter::T)].into_iter().fold(
            Self::default(),
            |all, (mark, letter)| {
                let (name, sign) = alphabet.spell(letter);
                all.with(mark, name, sign < 0)
            },
        )
    }
}

/// `count` copies of a letter, as markup.
pub(crate) fn power(letter: Letter, count: impl std::fmt::Display) -> String {
    let (name, sign) =
        (if letter.is_t() { 't' } else { 'a' }, if letter.sign() < 0 { "-" } else { "" });
    format!("{name}^{{{sign}{count}}}")
}

/// A run of one letter.
#[derive(Clone, Copy)]
pub(crate) struct Power {
    pub letter: Letter,
    pub count: u64,
    /// Where it starts in the word.
    pub start: usize,
}

/// The powers of a word, split also at each index in `cuts`.
pub(crate) fn powers(letters: &[Letter], cuts: &[usize]) -> Vec<Power> {
    let mut powers: Vec<Power> = Vec::new();
    for (start, &letter) in letters.iter().enumerate() {
        match powers.last_mut() {
            Some(last) if last.letter == letter && !cuts.contains(&start) => last.count += 1,
            _ => powers.push(Power { letter, count: 1, start }),
        }
    }
    powers
}
