//! What to tell someone whose word does not follow the grammar.

use super::Parser;
use crate::notation::advice::{EQUATION, SEVERAL};
use crate::notation::scan::Scanner;
use crate::notation::scan::characters::is_letter;
use crate::word::characters::lowered;
use crate::{Error, Letter};

impl Parser<'_> {
    /// The error for the next character, which cannot start a factor.
    pub(super) fn unexpected(&self) -> Error {
        if let (Some(first_b), Some('t' | 'T')) = (self.names.first_b, self.scanner.peek()) {
            let mut at_b = self.scanner;
            at_b.seek(first_b);
            let error =
                Error::new(format!("`{}` is not a generator in a word that has t", at_b.typed()));
            return at_b.blame_next(error.with_hint("the letters are a and t, or else a and b"));
        }
        let typed = self.scanner.typed();
        let (a, _) = self.names.alphabet.spell(Letter::A);
        let (t, _) = self.names.alphabet.spell(Letter::T);
        let letters = format!("the letters are {a} and {t}");
        let is_ellipsis = self.scanner.rest().starts_with(b"..") || typed.ends_with("dots");
        let (message, hint) = match self.scanner.peek() {
            None => ("the word stops short".into(), "finish it, or remove the last sign".into()),
            Some(c) if c == '…' || is_ellipsis => (
                "an ellipsis leaves letters out".into(),
                format!("write the whole word, or use a power such as ({a} {t})^5"),
            ),
            Some(')' | ']' | '}') if self.depth == 0 => (
                format!("this `{typed}` closes nothing"),
                "remove it, or add its opening bracket".into(),
            ),
            Some(',' | ';') if self.depth == 0 => {
                (format!("this `{typed}` parts several words or columns"), SEVERAL.into())
            }
            Some(';') => {
                ("a semicolon can only end the word".into(), "give one word at a time".into())
            }
            Some('=') if self.scanner.plain_rest().bytes().all(|byte| b"= ".contains(&byte)) => (
                "nothing follows this `=`".into(),
                "write the other side, which is 1 for the empty word, or remove the sign".into(),
            ),
            Some('=') => ("this is an equation, and not one word".into(), EQUATION.into()),
            Some('|') => (
                "`|` belongs in a relation, not in a word".into(),
                "give the relation separately".into(),
            ),
            Some('#') => (
                format!("`{typed}` is a spreadsheet’s error, not a word"),
                "mend that cell; a comment starts with `# `".into(),
            ),
            Some('\'' | '′') => {
                ("a prime has no meaning here".into(), format!("write an inverse as {a}^-1"))
            }
            Some('+') => (
                "words are multiplied, not added".into(),
                format!("write the letters side by side: {a} {t}"),
            ),
            Some('\\') => (format!("the command `{typed}` is not understood"), letters),
            Some(c) if matches!(c, '0'..='9' | '-' | '^') || lowered(c).is_some() => (
                format!("`{typed}` has no letter or bracket to be an exponent of"),
                format!("put one exponent after each letter, as in {a}^2 {t}^-1"),
            ),
            Some('*' | '.' | '/' | ')' | ']' | '}' | ',') => {
                (format!("a letter or a bracket should come before this `{typed}`"), letters)
            }
            Some(c) if is_letter(c) => (
                format!("`{typed}` is not a generator"),
                format!("{letters}; to use others, give a relation such as y x y^-1 = x^2"),
            ),
            // The code tells a look-alike, such as a Cyrillic а, from the letter that it resembles.
            Some(c @ '!'..='~') => (format!("`{c}` has no meaning in a word"), letters),
            Some(c @ ('\0'..='\u{9f}' | '\u{fffd}')) => {
                (format!("the character U+{:04X} has no meaning in a word", c as u32), letters)
            }
            Some(c) => (format!("`{c}` (U+{:04X}) has no meaning in a word", c as u32), letters),
        };
        self.scanner.blame_next(Error::new(message).with_hint(hint))
    }

    /// Passes over `closer`. `opening` is the scanner at the opening bracket, for the error.
    pub(super) fn close_bracket(&mut self, opening: Scanner, closer: char) -> Result<(), Error> {
        if self.scanner.eat(closer) {
            self.depth -= 1;
            return Ok(());
        }
        let opener = opening.typed();
        Err(match self.scanner.peek() {
            Some(other @ (')' | ']' | '}')) => self.scanner.blame_next(
                Error::new(format!("this `{other}` does not match the `{opener}` before it"))
                    .with_hint(format!("close it with `{closer}`")),
            ),
            _ => opening.blame_next(
                Error::new(format!("this `{opener}` is never closed"))
                    .with_hint(format!("add the matching `{closer}`")),
            ),
        })
    }

    /// After a caret with no number, checks that a word follows to conjugate by.
    pub(super) fn check_conjugator(&self) -> Result<(), Error> {
        let mut ahead = self.scanner;
        while let Some(' ' | '(' | '{') = ahead.peek() {
            ahead.advance();
        }
        let error = match ahead.peek() {
            None | Some(')' | ']' | '}' | ',' | ';' | '*' | '.' | '/' | '^') => {
                Error::new("an exponent is missing here").with_hint("write it as in a^2 or t^-1")
            }
            _ => return Ok(()),
        };
        Err(ahead.blame_next(error))
    }

    /// Checks that the next entry of a commutator is neither empty nor a number.
    pub(super) fn check_entry(&mut self) -> Result<(), Error> {
        let error = match self.scanner.skip_spaces() {
            Some(',' | ')' | ']' | '}') => {
                Error::new("a commutator needs a word on each side of its comma")
                    .with_hint("write it as [u, v]")
            }
            Some('-' | '0' | '2'..='9') => {
                Error::new("this comma makes a commutator, so a word should follow it")
                    .with_hint("write a power as t^2, or a list of syllables as [(t, 2), (a, -3)]")
            }
            _ => return Ok(()),
        };
        Err(self.scanner.blame_next(error))
    }
}
