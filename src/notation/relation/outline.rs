//! Finding the parts of a presentation in its text.

use std::ops::Range;

use super::relator::unsupported;
use crate::Error;
use crate::notation::grammar::at_end;
use crate::notation::scan::Scanner;

/// Where the parts of a presentation lie in its text.
pub(super) struct Outline {
    /// What stands before the relation and after it, where a name may be.
    pub outside: [Range<usize>; 2],
    /// The list of generators before the bar.
    pub declared: Option<Range<usize>>,
    /// The two sides of the equals sign. A relator has nothing on its right.
    pub sides: [Range<usize>; 2],
}

pub(super) fn outline(text: &str) -> Result<Outline, Error> {
    let mut scanner = Scanner::whole(text);
    let (mut start, mut end, mut depth) = (0, text.len(), 0isize);
    let (mut equals, mut second_relation) = (None, None);
    let (mut opening, mut declared) = (None, None);
    while let Some(c) = scanner.peek() {
        let before = scanner;
        scanner.advance();
        match c {
            '<' if !scanner.eat_all("identity") => opening = Some(scanner.position),
            '>' if declared.is_none() && opening.take().is_some() => {}
            // The bar of a presentation: what came before it only names things.
            '|' | ':' | ';' if c != ';' || opening.is_some() => {
                declared = opening.take().map(|start| start..before.position);
                scanner.eat('=');
                (start, equals, second_relation) = (scanner.position, None, None);
            }
            '>' if start > 0 => {
                end = before.position;
                break;
            }
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '=' if equals.is_none() => {
                scanner.eat('=');
                equals = Some(before.position..scanner.position);
            }
            '=' | ',' if depth == 0 && at_end(before).is_none() => {
                second_relation = second_relation.or(Some(before))
            }
            _ => {}
        }
    }
    if let Some(separator) = second_relation {
        return Err(separator.blame_next(unsupported("there is more than one relation here")));
    }
    let equals = equals.unwrap_or(end..end);
    Ok(Outline {
        outside: [0..start, end..text.len()],
        declared,
        sides: [start..equals.start, equals.end..end],
    })
}
