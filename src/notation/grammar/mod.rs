//! The grammar of one word, shared by every notation.
//!
//! ```text
//! element = word | Tietze list | matrix | letters | syllables
//! word    = { [ "*" | "." | "/" ] factor }
//! factor  = { "~" } atom { "^" number | superscript | bare number | ".inverse()" | "^" [ "-" ] factor }
//! atom    = letter | identity | matrix | [ "inv" ] "(" word ")" | "[" word "," word { "," word } "]"
//! ```

mod arrays;
mod diagnosis;
mod factors;
mod matrix;
mod number;
mod powers;
mod sequences;

use super::conventions::{Convention, Conventions};
use super::dialect::Dialect;
use super::meaning::{Meaning, Sink, Spelling, Stack};
use super::scan::Scanner;
use super::scan::names::Names;
use super::scan::packer::Packer;
use crate::word::limits::MAX_DEPTH;
use crate::{BigInt, Error, Letter};
pub(super) use arrays::is_one_element;
pub(super) use sequences::{Sequence, sequence};

/// Reads all that `scanner` holds as one element.
pub(super) fn parse<M: Meaning>(
    scanner: Scanner,
    dialect: &Dialect,
    meaning: M,
) -> Result<(M::Closed, Conventions), Error> {
    let mut stack = Stack::new(meaning);
    let conventions = Parser::new(scanner, dialect, &mut stack).element()?;
    Ok((stack.finish(), conventions))
}

/// Calls `read` with a parser that builds nothing, for reading numbers outside a word.
pub(super) fn with_parser<T>(
    scanner: Scanner,
    dialect: &Dialect,
    read: impl FnOnce(&mut Parser) -> T,
) -> T {
    read(&mut Parser::new(scanner, dialect, &mut Stack::new(Spelling::up_to(0))))
}

/// Reads all of `text` as a whole number, written as an exponent may be, but with no names.
pub(crate) fn read_number(text: &str) -> Option<BigInt> {
    with_parser(Scanner::whole(text), &Dialect::default(), |parser| {
        parser.sum().ok().filter(|_| parser.scanner.peek().is_none())
    })
}

/// Where the exponent that starts at the byte `start` ends, if it is a number.
pub(crate) fn end_of_number(text: &str, start: usize) -> Option<usize> {
    with_parser(Scanner::new(text, start..text.len()), &Dialect::default(), |parser| {
        parser.number().ok().map(|_| parser.scanner.position)
    })
}

pub(super) struct Parser<'a> {
    pub scanner: Scanner<'a>,
    names: Names,
    dialect: &'a Dialect,
    depth: usize,
    sink: &'a mut dyn Sink,
    pub conventions: Conventions,
    /// Whether the exponent that is being read is more than a number in digits.
    is_formula: bool,
    /// The text of the last exponent, if it was such a formula.
    formula: Option<Scanner<'a>>,
    packer: Option<Box<Packer>>,
    /// The byte from which to try the packer again.
    pack_from: usize,
}

impl<'a> Parser<'a> {
    fn new(scanner: Scanner<'a>, dialect: &'a Dialect, sink: &'a mut dyn Sink) -> Self {
        let (names, conventions) = (Names::new(dialect.alphabet.as_ref()), Conventions::default());
        Self {
            scanner,
            names,
            dialect,
            depth: 0,
            sink,
            conventions,
            is_formula: false,
            formula: None,
            packer: None,
            pack_from: 0,
        }
    }

    fn apply(&mut self, convention: Convention) {
        self.scanner.applied.add(convention);
    }

    fn element(mut self) -> Result<Conventions, Error> {
        if !(self.sequence()? || self.array()? || self.eat_lone_identity()) {
            self.word()?;
        }
        let Some(end) = at_end(self.scanner) else { return Err(self.unexpected()) };
        let Names { alphabet, numbered, .. } = self.names;
        Ok(Conventions { alphabet, numbered, applied: end.applied, ..self.conventions })
    }

    /// `e` and `id` mean the identity only as the whole word. Otherwise `a^1e6` would be read as `a`.
    fn eat_lone_identity(&mut self) -> bool {
        if !matches!(self.scanner.skip_spaces(), Some('e' | 'ε' | 'i' | 'I')) {
            return false;
        }
        for name in ["e", "ε", "id", "Id"] {
            let mut ahead = self.scanner;
            if ahead.eat_all(name) && at_end(ahead).is_some() && !self.names.is_next(self.scanner) {
                self.scanner = ahead;
                return true;
            }
        }
        false
    }

    #[inline]
    fn push_run(&mut self, start: usize, letter: Letter, exponent: i32) -> Result<(), Error> {
        let letter = Letter::ALL[letter as usize ^ usize::from(exponent < 0)];
        let pushed = self.sink.run(letter, exponent.unsigned_abs());
        pushed.map_err(|error| self.scanner.blame_since(start, error))
    }

    /// Enters a bracket or an exponent, unless that nests too deeply.
    fn descend(&mut self) -> Result<(), Error> {
        self.depth += 1;
        if self.depth <= MAX_DEPTH {
            return Ok(());
        }
        let error = Error::new(format!("brackets and exponents nest more than {MAX_DEPTH} deep"));
        Err(self.scanner.blame_next(error.with_hint("leave out the brackets that are not needed")))
    }
}

pub(super) fn closer_of(opener: char) -> char {
    match opener {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

/// The scanner at the end, if only what ends a sentence, a statement or a row of cells is left.
pub(super) fn at_end(mut scanner: Scanner) -> Option<Scanner> {
    // Only one full stop is allowed, since an ellipsis means that letters are missing.
    scanner.skip_spaces();
    scanner.eat('.');
    while let Some(' ' | ';' | ',') = scanner.peek() {
        scanner.advance();
    }
    scanner.peek().is_none().then_some(scanner)
}
