//! A group's name, as in `BS(1,3)`, `\mathrm{BS}(1,n)`, `B(1,2)` and `BS_{1,2}`.

use num_traits::ToPrimitive;

use crate::notation::dialect::Dialect;
use crate::notation::grammar::with_parser;
use crate::notation::scan::Scanner;

pub(super) struct GroupName {
    /// Its m and n.
    pub exponents: [i64; 2],
    /// The letters in it that stand for p.
    pub parameters: String,
    pub bytes: std::ops::Range<usize>,
}

/// The first name in what `scanner` holds.
pub(super) fn find(mut scanner: Scanner, dialect: &Dialect) -> Option<GroupName> {
    loop {
        if scanner.peek()? == 'B'
            && let Some(name) = read(scanner, dialect)
        {
            return Some(name);
        }
        scanner.advance();
    }
}

fn read(mut scanner: Scanner, dialect: &Dialect) -> Option<GroupName> {
    let start = scanner.position;
    let is_long = scanner.eat_all("BaumslagSolitarGroup") || scanner.eat_all("B S");
    scanner.eat('B');
    while let Some(' ' | '}') = scanner.peek() {
        scanner.advance();
    }
    let is_lowered = scanner.eat('_') || !scanner.typed().is_ascii();
    with_parser(scanner, dialect, |parser| {
        let is_open = parser.scanner.eat('(') || parser.scanner.eat('{');
        let mut entry = |before: &str| {
            let number = parser
                .scanner
                .eat_all(before)
                .then(|| if is_open { parser.sum() } else { parser.number() });
            // Saturate, so that a huge exponent is reported as too large and not as unreadable.
            Some(number?.ok()?.to_i32().map_or(i32::MAX.into(), i64::from))
        };
        let exponents = match (entry("")?, entry(" , ")) {
            (m, Some(n)) => [m, n],
            (n, None) if is_long => [1, n],
            _ => return None,
        };
        let is_closed = if is_open {
            parser.scanner.eat_all(" )") || parser.scanner.eat_all(" }")
        } else {
            is_lowered
        };
        let (parameters, bytes) =
            (parser.conventions.exponents.clone(), start..parser.scanner.position);
        is_closed.then_some(GroupName { exponents, parameters, bytes })
    })
}
