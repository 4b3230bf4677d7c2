//! An element that is given as numbers in brackets: telling a Tietze list from a matrix, and
//! reading the former.

use super::Parser;
use crate::Error;
use crate::notation::conventions::Convention;
use crate::notation::scan::Scanner;

/// Brackets nest no deeper in a matrix. This keeps the look ahead for one short.
const DEEPEST_IN_MATRIX: usize = 6;

#[derive(PartialEq)]
enum Array {
    Tietze,
    Matrix,
}

/// Whether the text is a Tietze list or a matrix.
pub(crate) fn is_one_element(scanner: Scanner) -> bool {
    kind(scanner).is_some()
}

/// The kind of array that the text is, judging by its brackets, commas and digits. Text with a
/// generator in it, such as the commutator `[1, t]`, is none.
fn kind(mut scanner: Scanner) -> Option<Array> {
    scanner.skip_spaces();
    if scanner.rest().windows(6).take(12).any(|bytes| bytes == br"\begin") {
        return Some(Array::Matrix);
    }
    let is_braced = is_braced(scanner);
    let is_square = is_braced || scanner.skip_spaces()? == '[';
    let (mut depth, mut deepest, mut rows, mut commas) = (0, 0, 0, 0);
    let (mut is_whole, mut digits, mut has_rows) = (true, 0, false);
    while let Some(c) = scanner.peek() {
        let c = match c {
            '{' if is_braced => '[',
            '}' if is_braced => ']',
            _ => c,
        };
        match c {
            '[' | '(' => {
                depth += 1;
                deepest = deepest.max(depth);
                rows += i32::from((depth == 2 && c == '[') || (depth == 1 && digits > 0));
            }
            _ if deepest == 0 => return None,
            ']' | ')' => depth -= 1,
            ',' if depth > 0 => commas += 1,
            ';' if depth > 0 => has_rows = true,
            '0'..='9' => digits += 1,
            ' ' | '-' | ',' | ';' => {}
            '.' if depth == 0 => {}
            '/' | '^' | '*' | '+' | '.' | '{' | '}' | 'p' | 'n' | 'm' | 'k' => is_whole = false,
            _ => return None,
        }
        scanner.advance();
    }
    match (rows, commas) {
        _ if digits < 2 && !(is_whole && digits == 1 && (is_square || commas == 1)) => None,
        (2, 0 | 3) | (1, 0) if is_square && digits > 1 => Some(Array::Matrix),
        (0, 0 | 2) if has_rows => Some(Array::Matrix),
        (0, 3) if deepest == 2 => Some(Array::Matrix),
        (0, _) if is_whole && deepest == 1 && (is_square || commas > 0) => Some(Array::Tietze),
        _ => None,
    }
}

/// Whether braces stand for square brackets, as in Mathematica's `{{2, 1}, {0, 1}}`.
pub(super) fn is_braced(mut scanner: Scanner) -> bool {
    scanner.eat_all(" { {")
}

/// Whether the text starts with a whole matrix, and goes on with a power or another factor.
fn is_product(mut scanner: Scanner) -> bool {
    while matrix_ahead(scanner).is_none() && (scanner.eat(' ') || scanner.eat('(')) {}
    let Some(matrix) = matrix_ahead(scanner) else { return false };
    scanner.seek(scanner.position + matrix.rest().len());
    !scanner.plain_rest().bytes().all(|byte| b" )],;.".contains(&byte))
}

/// The matrix that comes next, if it is whole in itself, and so can be a factor of a word.
fn matrix_ahead(scanner: Scanner) -> Option<Scanner> {
    let mut end = scanner;
    if scanner.typed() == r"\begin" {
        while end.typed() != r"\end" {
            end.peek()?;
            end.advance();
        }
        while !end.eat('}') {
            end.peek()?;
            end.advance();
        }
        return Some(scanner.up_to(end.position));
    }
    // Brackets that hold no digit but 1 are a word's: `[[1, 1], [1, 1]]` is a commutator.
    let (mut depth, mut has_number) = (0, false);
    loop {
        match end.peek()? {
            '[' | '(' | '{' if depth < DEEPEST_IN_MATRIX => depth += 1,
            _ if depth == 0 => return None,
            ']' | ')' | '}' => depth -= 1,
            '0' | '2'..='9' => has_number = true,
            '1' | ' ' | ',' | ';' | '-' | '/' | '^' | '*' | '+' | '.' | 'p' | 'n' | 'm' | 'k' => {}
            _ => return None,
        }
        end.advance();
        if depth == 0 {
            let matrix = scanner.up_to(end.position);
            return (has_number && kind(matrix) == Some(Array::Matrix)).then_some(matrix);
        }
    }
}

impl Parser<'_> {
    /// Opens a subword for the matrix that comes next, if one does.
    pub(super) fn matrix_factor(&mut self) -> Result<bool, Error> {
        let mut outer = self.scanner;
        let Some(matrix) = matrix_ahead(outer) else { return Ok(false) };
        self.scanner = matrix;
        self.sink.open();
        self.matrix()?;
        outer.applied.add(Convention::Matrix);
        outer.seek(self.scanner.position);
        self.scanner = outer;
        self.refuse_transpose().map(|()| true)
    }

    /// After a matrix, `^T` and `.T` would be read as conjugation and a product, and are never meant so.
    fn refuse_transpose(&self) -> Result<(), Error> {
        let mut ahead = self.scanner;
        while ahead.eat_all(" )") {}
        let start = ahead.position;
        if [" ^ T", " ^ t", " ^ { T }", " ^ { t }", ".T"].iter().any(|sign| ahead.eat_all(sign)) {
            let error = Error::new("a transpose is not read").with_hint(
                "write the matrix out; to conjugate it by t, put t^-1 before it and t after",
            );
            return Err(ahead.blame_since(start, error));
        }
        Ok(())
    }

    /// Reads the text if it is a Tietze list or a matrix, and says whether it was.
    pub(super) fn array(&mut self) -> Result<bool, Error> {
        let mut ahead = self.scanner;
        let is_call = matches!(ahead.peek(), Some('F' | 'G' | 'M' | 'm'))
            && !self.names.is_next(ahead)
            && ["F (", "G (", "Matrix (", "matrix ("].iter().any(|call| ahead.eat_all(call));
        let end = if is_call { ahead.rest().iter().rposition(|&byte| byte == b')') } else { None };
        let inside = end.map_or(ahead, |end| ahead.up_to(ahead.position + end));
        let may_open = matches!({ inside }.skip_spaces(), Some('[' | '(' | '{' | '\\'));
        let Some(kind) = may_open.then(|| kind(inside)).flatten() else { return Ok(false) };
        if kind == Array::Matrix && is_product(ahead) {
            return Ok(false);
        }
        self.scanner = ahead;
        self.scanner.skip_spaces();
        if kind == Array::Tietze {
            self.tietze_list()?
        } else {
            self.matrix()?
        }
        self.pass_punctuation(false);
        // Here tabs and line breaks part numbers, and multiply nothing.
        self.scanner.applied =
            self.scanner.applied.without(Convention::Pieces).without(Convention::Columns);
        Ok(true)
    }

    fn tietze_list(&mut self) -> Result<(), Error> {
        self.apply(Convention::Tietze);
        self.names.numbered = Some(String::new());
        let (opening, generators) = (self.scanner, self.names.alphabet.generators());
        self.depth += 1;
        self.scanner.advance();
        // As syllables, every other number would name a generator, and never the same one twice.
        let (mut count, mut last, mut may_be_syllables) = (0usize, None, true);
        while !matches!(self.scanner.skip_spaces(), None | Some(')' | ']')) {
            let start = self.scanner.position;
            let sign = if self.scanner.eat('-') { -1 } else { 1 };
            let number = self.number()?;
            let Some(letter) = [1, 2].iter().position(|&n| number == n.into()) else {
                let error = Error::new("a Tietze list holds only 1, 2, -1 and -2");
                return Err(self.scanner.blame_since(
                    start,
                    error.with_hint("write a matrix row by row, as [[2, 0], [0, 1]]"),
                ));
            };
            self.push_run(start, generators[letter], sign)?;
            self.scanner.eat_all(" ,");
            if count.is_multiple_of(2) {
                may_be_syllables &= sign > 0 && last.replace(letter) != Some(letter);
            }
            count += 1;
        }
        if may_be_syllables && count.is_multiple_of(2) {
            self.apply(Convention::NotSyllables);
        }
        self.close_bracket(opening, if opening.peek() == Some('[') { ']' } else { ')' })
    }
}
