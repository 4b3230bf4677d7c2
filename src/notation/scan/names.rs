//! Recognising the generators, and the identity, by the names that people and programs give them.

use super::Scanner;
use super::characters::is_letter;
use crate::word::greek::greek_name;
use crate::{Alphabet, Letter};

/// The generators' names while one word is read.
#[derive(Clone)]
pub(crate) struct Names {
    pub alphabet: Alphabet,
    /// Whether `b` may still turn out to be the stable letter.
    open_to_b: bool,
    /// The byte of the `b` that was taken for it.
    pub first_b: Option<usize>,
    keys: Option<[u8; 4]>,
    /// The prefix of the numbered names that were met, such as `f` for `f1`.
    pub numbered: Option<String>,
}

impl Names {
    /// With no alphabet, the letters are `a` and whichever of `t` and `b` comes first.
    pub fn new(alphabet: Option<&Alphabet>) -> Self {
        let open_to_b = alphabet.is_none();
        let alphabet = alphabet.cloned().unwrap_or_default();
        let key = |letter| match alphabet.spell(letter) {
            (name, _) if name.len() > 1 => 0,
            (name, 1) => name.as_bytes()[0],
            (name, _) => name.as_bytes()[0] ^ 0x20,
        };
        let keys = Some(Letter::ALL.map(key)).filter(|keys| !keys.contains(&0));
        Self { alphabet, open_to_b, first_b: None, keys, numbered: None }
    }

    /// Each letter's byte, if both names are single ASCII letters.
    pub fn keys(&self) -> Option<[u8; 4]> {
        self.keys
    }

    /// Records that the stable letter was read as `t`, by other means than [`Names::letter`].
    pub fn settle(&mut self) {
        self.open_to_b = false;
    }

    /// Whether `b` may still turn out to be the stable letter.
    pub fn is_open(&self) -> bool {
        self.open_to_b
    }

    /// Whether the name of a generator or its inverse comes next.
    pub fn is_next(&self, mut ahead: Scanner) -> bool {
        self.clone().letter(&mut ahead).is_some()
    }

    /// Passes over the name of a generator or its inverse, if one comes next.
    #[inline]
    pub fn letter(&mut self, scanner: &mut Scanner) -> Option<Letter> {
        if let (Some(keys), Some(next)) = (self.keys, scanner.peek()) {
            let is = |index: usize| usize::from(char::from(keys[index]) == next);
            // No branch depends on which letter it is, because that cannot be predicted.
            if is(0) | is(1) | is(2) | is(3) == 1 {
                let letter = Letter::ALL[is(1) + 2 * is(2) + 3 * is(3)];
                self.open_to_b &= !letter.is_t();
                scanner.advance();
                return Some(letter);
            }
        }
        self.unusual_letter(scanner)
    }

    fn unusual_letter(&mut self, scanner: &mut Scanner) -> Option<Letter> {
        let next = scanner.peek().filter(|&c| c == '$' || is_letter(c))?;
        if self.keys.is_none()
            && let Some(letter) = self.long_name(scanner)
        {
            return Some(letter);
        }
        let prefixes = [if next == 'f' { "f".into() } else { format!("{next}.") }, "f.".into()];
        for prefix in prefixes {
            for (number, letter) in ['1', '2'].into_iter().zip(self.alphabet.generators()) {
                if scanner.eat_all(&format!("{prefix}{number}")) {
                    self.numbered = Some(prefix);
                    return Some(letter);
                }
            }
        }
        if self.open_to_b && matches!(next, 'b' | 'B') {
            let with_b = Self::new(Some(&Alphabet::new("a", "b", false)));
            *self =
                Self { numbered: self.numbered.take(), first_b: Some(scanner.position), ..with_b };
            return self.letter(scanner);
        }
        None
    }

    /// The longest match among names that are Greek or have an index.
    fn long_name(&self, scanner: &mut Scanner) -> Option<Letter> {
        let mut longest: Option<(Letter, Scanner)> = None;
        for letter in Letter::ALL {
            let name = self.alphabet.spell_by_case(letter);
            let mut chars = name.chars();
            let (initial, index) = (chars.next()?, chars.as_str());
            let mut ahead = *scanner;
            let spelt_out = greek_name(initial).is_some_and(|name| ahead.eat_all(&name));
            let found = (spelt_out || ahead.eat(initial))
                && (index.is_empty() || read_index(&mut ahead).is_some_and(|read| read == index));
            if found && longest.is_none_or(|(_, best)| ahead.position > best.position) {
                longest = Some((letter, ahead));
            }
        }
        let (letter, after) = longest?;
        *scanner = after;
        Some(letter)
    }
}

/// Passes over the index of a name: the 1 of `x1`, `x_1`, `x_{1}` or `x.1`.
pub(crate) fn read_index(scanner: &mut Scanner) -> Option<String> {
    let mut ahead = *scanner;
    let braced = ahead.eat_all("_{");
    let _ = braced || ahead.eat('_') || ahead.eat('.');
    let mut index = String::new();
    while let Some(digit @ '0'..='9') = ahead.peek() {
        index.push(digit);
        ahead.advance();
    }
    if index.is_empty() || (braced && !ahead.eat('}')) {
        return None;
    }
    *scanner = ahead;
    Some(index)
}

/// Passes over a computer algebra system's name for the identity, if one comes next.
pub(crate) fn eat_identity(scanner: &mut Scanner) -> bool {
    for (opening, closing) in
        [("<identity", '>'), ("Identity (", ')'), ("Id (", ')'), ("One (", ')'), ("one (", ')')]
    {
        let mut ahead = *scanner;
        if ahead.eat_all(opening) {
            while ahead.peek().is_some_and(|c| c != closing) {
                ahead.advance();
            }
            if ahead.eat(closing) {
                *scanner = ahead;
                return true;
            }
        }
    }
    scanner.eat_all("IdWord")
}
