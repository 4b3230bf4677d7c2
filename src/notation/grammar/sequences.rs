//! A word that a program has taken apart: a list of its letters, or of its syllables.

use super::{Parser, at_end, closer_of};
use crate::notation::conventions::Convention;
use crate::notation::dialect::Dialect;
use crate::notation::scan::Scanner;
use crate::notation::scan::characters::is_letter;
use crate::notation::scan::names::Names;
use crate::{Error, Letter};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sequence {
    /// `['t', 'a', 'T']`, which may also be a list of three words.
    Letters,
    /// `((t, 2), (a, -3))`, from SymPy and Sage.
    Pairs,
    /// `[2 => 2, 1 => -3]`, from OSCAR.
    Arrows,
}

/// The kind of sequence that the whole text is, if it is one.
pub(crate) fn sequence(mut scanner: Scanner, dialect: &Dialect) -> Option<Sequence> {
    let closer = open_sequence(&mut scanner)?;
    let is_quoted = scanner.rest_typed().trim_ascii_start().starts_with(['"', '\'', '“', '‘']);
    let mut names = is_quoted.then(|| Names::new(dialect.alphabet.as_ref()));
    let kind = match scanner.skip_spaces()? {
        _ if is_quoted => Sequence::Letters,
        '(' | '[' => Sequence::Pairs,
        _ => Sequence::Arrows,
    };
    loop {
        let is_item = match &mut names {
            Some(names) => quoted_letter(&mut scanner, names).is_some(),
            None if kind == Sequence::Pairs => eat_pair(&mut scanner),
            None => {
                eat_integer(&mut scanner) && scanner.eat_all(" =>") && eat_integer(&mut scanner)
            }
        };
        is_item.then_some(())?;
        let has_comma = scanner.eat_all(" ,");
        scanner.skip_spaces();
        if scanner.eat(closer) {
            return at_end(scanner).map(|_| kind);
        }
        has_comma.then_some(())?;
    }
}

/// Passes over the opening bracket, and the type that Julia prints before it. Returns its closer.
fn open_sequence(scanner: &mut Scanner) -> Option<char> {
    if scanner.skip_spaces()? == 'P' && scanner.eat_all("Pair{") {
        while !scanner.eat('}') {
            scanner.peek()?;
            scanner.advance();
        }
    }
    let opener = scanner.peek().filter(|c| matches!(c, '(' | '['))?;
    scanner.advance();
    Some(closer_of(opener))
}

/// Passes over a generator or its inverse, with any quotes round it.
fn quoted_letter(scanner: &mut Scanner, names: &mut Names) -> Option<Letter> {
    let is_quoted = scanner.eat_all(" '");
    scanner.skip_spaces();
    let letter = names.letter(scanner)?;
    let is_inverted = ["^-1", "**-1", "^{-1}", "⁻¹"].iter().any(|power| scanner.eat_all(power));
    (!is_quoted || scanner.eat('\'')).then_some(if is_inverted { letter.inverse() } else { letter })
}

/// Passes over a name and a whole number in brackets. Any name will do, so that a wrong one gets
/// its own error.
fn eat_pair(scanner: &mut Scanner) -> bool {
    let Some(opener @ ('(' | '[')) = scanner.skip_spaces() else { return false };
    scanner.advance();
    scanner.eat_all(" '");
    let is_named = scanner.skip_spaces().is_some_and(is_letter);
    while scanner.peek().is_some_and(|c| is_letter(c) || matches!(c, '0'..='9' | '_' | '.' | '\''))
    {
        scanner.advance();
    }
    is_named && scanner.eat_all(" ,") && eat_integer(scanner) && scanner.eat(closer_of(opener))
}

/// Passes over digits, with any sign and any spaces round them.
fn eat_integer(scanner: &mut Scanner) -> bool {
    scanner.eat_all(" -");
    let found = scanner.skip_spaces().is_some_and(|c| c.is_ascii_digit());
    while scanner.peek().is_some_and(|c| c.is_ascii_digit()) {
        scanner.advance();
    }
    scanner.skip_spaces();
    found
}

impl Parser<'_> {
    /// Reads the text if it is a sequence, and says whether it was.
    pub(super) fn sequence(&mut self) -> Result<bool, Error> {
        let may_open = matches!(self.scanner.skip_spaces(), Some('(' | '[' | 'P'));
        let Some(kind) = may_open.then(|| sequence(self.scanner, self.dialect)).flatten() else {
            return Ok(false);
        };
        self.apply(match kind {
            Sequence::Letters => Convention::Letters,
            Sequence::Pairs => Convention::Pairs,
            Sequence::Arrows => Convention::Arrows,
        });
        open_sequence(&mut self.scanner);
        while !matches!(self.scanner.skip_spaces(), None | Some(')' | ']')) {
            let start = self.scanner.position;
            match kind {
                Sequence::Letters => {
                    let letter = self.named_generator()?;
                    self.push_run(start, letter, 1)?;
                }
                Sequence::Pairs => {
                    self.scanner.advance();
                    let letter = self.named_generator()?;
                    self.scanner.eat_all(" ,");
                    self.syllable(start, letter)?;
                    self.scanner.skip_spaces();
                    self.scanner.advance();
                }
                Sequence::Arrows => {
                    let letter = self.numbered_generator()?;
                    self.scanner.eat_all(" =>");
                    self.syllable(start, letter)?;
                }
            }
            self.scanner.eat_all(" ,");
        }
        self.scanner.advance();
        Ok(true)
    }

    fn named_generator(&mut self) -> Result<Letter, Error> {
        let mut ahead = self.scanner;
        let letter = quoted_letter(&mut ahead, &mut self.names);
        if let (Some(letter), Some(',' | ')' | ']')) = (letter, ahead.skip_spaces()) {
            self.scanner = ahead;
            return Ok(letter);
        }
        self.scanner.skip_spaces();
        while ahead.peek().is_some_and(|c| c != ',') {
            ahead.advance();
        }
        let [first, second] =
            self.names.alphabet.generators().map(|letter| self.names.alphabet.spell(letter).0);
        let error = Error::new("a syllable starts with one generator").with_hint(format!(
            "the letters are {first} and {second}; to use others, give a relation"
        ));
        Err(ahead.blame_since(self.scanner.position, error))
    }

    fn numbered_generator(&mut self) -> Result<Letter, Error> {
        self.names.numbered = Some(String::new());
        let start = self.scanner.position;
        let number = self.tower(false)?;
        let Some(index) = [1, 2].iter().position(|&n| number == n.into()) else {
            let error = Error::new("the generators are numbered 1 and 2")
                .with_hint("write each syllable as generator => exponent");
            return Err(self.scanner.blame_since(start, error));
        };
        Ok(self.names.alphabet.generators()[index])
    }

    /// Appends `letter` to the power that comes next.
    fn syllable(&mut self, start: usize, letter: Letter) -> Result<(), Error> {
        let exponent = self.tower(false)?;
        self.sink.open();
        self.push_run(start, letter, 1)?;
        self.sink.close(&exponent).map_err(|error| self.scanner.blame_since(start, error))
    }
}
