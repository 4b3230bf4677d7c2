//! What stands round the words of a text: a prompt, a name, quotes, a list or an equation.

use std::ops::Range;

use super::advice::TOO_MANY;
use super::conventions::{Applied, Convention, Conventions};
use super::dialect::Dialect;
use super::grammar::{Sequence, at_end, closer_of, is_one_element, parse, sequence};
use super::meaning::{Meaning, Spelling};
use super::scan::characters::is_letter;
use super::scan::{Scanner, may_hold};
use crate::Error;
use crate::word::limits::{MAX_LISTED, grouped};

/// The most bytes in the name that a word is assigned to, with its spaces.
const LONGEST_LABEL: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Plainly a list.
    List,
    /// `['t', 'a']`, which is a list unless one word is wanted.
    Letters,
    /// `[u, v]`, which is one word unless a list is asked for.
    Commutator,
    /// `u, v`, which may be a list or the cells of a row.
    Row,
    Equation,
}

impl Kind {
    /// What to tell someone whose text was parted into words, if it has another reading. `before`
    /// is what stands before the first word.
    pub fn notes(self, before: &str) -> Vec<String> {
        let (mut notes, mut applied) = (Vec::new(), Applied::default());
        if self == Self::Letters {
            applied.add(Convention::NotLetters);
        }
        if self == Self::Equation && Scanner::whole(before).plain_rest().contains('=') {
            applied.add(Convention::Label);
        }
        applied.note(&mut notes);
        notes
    }
}

/// A text that has, or may have, several words.
pub(crate) struct Passage {
    pub kind: Kind,
    /// The bytes of each word.
    pub parts: Vec<Range<usize>>,
}

/// Reads the one word that `scanner` holds, with whatever stands round it. A list is refused.
pub(super) fn read_word<M: Meaning>(
    mut scanner: Scanner,
    dialect: &Dialect,
    meaning: M,
) -> Result<(M::Closed, Conventions), Error> {
    unwrap(&mut scanner, dialect);
    if matches!(scanner.skip_spaces(), Some('[' | '(' | '{')) && may_hold(scanner.rest(), b',') {
        match in_brackets(scanner, dialect)? {
            Some(Passage { kind: Kind::List, parts }) => {
                let error = Error::new(format!("this is a list of {} words", parts.len()))
                    .with_hint("give one at a time; for their commutator, write Comm(u, v)");
                return Err(scanner.blame_next(error));
            }
            Some(Passage { kind: Kind::Letters, .. }) | None => {}
            Some(_) => scanner.applied.add(Convention::NotAList),
        }
    }
    parse(scanner, dialect, meaning)
}

/// How `text` parts into words; `None` if it is plainly one.
pub(super) fn split(text: &str, dialect: &Dialect) -> Result<Option<Passage>, Error> {
    if !b",;=".iter().any(|&sign| may_hold(text.as_bytes(), sign)) {
        return Ok(None);
    }
    let whole = Scanner::whole(text);
    let mut scanner = whole;
    unwrap(&mut scanner, dialect);
    if let Some(passage) = in_brackets(scanner, dialect)? {
        return Ok(Some(passage));
    }
    let is_assigned = scanner.applied.has(Convention::Label);
    let statements = if is_assigned { Kind::List } else { Kind::Row };
    for (mut start, separator, kind) in
        [(whole, ';', statements), (scanner, ',', Kind::Row), (scanner, '=', Kind::Equation)]
    {
        let parts = parts(&mut start, separator)?;
        if parts.len() > 1 && start.peek().is_none() {
            return Ok(Some(Passage { kind, parts }));
        }
    }
    Ok(None)
}

/// Passes over a prompt, the name that a word is assigned to, and single quotes round it.
fn unwrap(scanner: &mut Scanner, dialect: &Dialect) {
    if matches!(scanner.skip_spaces(), Some('g' | 's' | 'j' | '>')) {
        let _ =
            ["gap>", "sage:", "julia>", ">>>", ">"].iter().any(|prompt| scanner.eat_all(prompt));
    }
    if may_hold(&scanner.rest()[..scanner.rest().len().min(LONGEST_LABEL)], b'=') {
        let mut ahead = *scanner;
        while ahead.position < scanner.position + LONGEST_LABEL
            && ahead.peek().is_some_and(|c| {
                matches!(c, ' ' | '_' | '{' | '}' | '\'' | '0'..='9') || is_letter(c)
            })
        {
            ahead.advance();
        }
        let label = scanner.up_to(ahead.position);
        // A name has no spaces and is not a word. `a q = t` is an equation with a mistake in it.
        let is_name = || {
            !label.plain_rest().contains(' ')
                && read_word(label, dialect, Spelling::up_to(0)).is_err()
        };
        if ahead.eat_all(":=") || (ahead.eat('=') && ahead.peek() != Some('=') && is_name()) {
            *scanner = ahead;
            scanner.applied.add(Convention::Label);
        }
    }
    if scanner.skip_spaces() == Some('\'') {
        let typed = scanner.rest_typed().trim_ascii_end();
        if let Some(inner) = typed
            .strip_suffix(['\'', '’'])
            .filter(|inner| !inner.is_empty() && !inner.as_bytes()[1..].contains(&b'\''))
        {
            *scanner = scanner.up_to(scanner.position + inner.len());
            scanner.advance();
        }
    }
}

/// The items between commas, if the whole text is in one pair of brackets. The numbers of a
/// Tietze list or a matrix are not items, and nor are syllables.
fn in_brackets(mut scanner: Scanner, dialect: &Dialect) -> Result<Option<Passage>, Error> {
    let Some(opener @ ('[' | '(' | '{')) = scanner.skip_spaces() else { return Ok(None) };
    let (opening, spelling) = (scanner, sequence(scanner, dialect));
    if matches!(spelling, Some(Sequence::Pairs | Sequence::Arrows)) {
        return Ok(None);
    }
    scanner.advance();
    let inside = scanner.rest_typed();
    let parts = parts(&mut scanner, ',')?;
    let inside = &inside[..inside.len() - scanner.rest().len()];
    if !scanner.eat(closer_of(opener)) || at_end(scanner).is_none() || !inside.contains([',', '，'])
    {
        return Ok(None);
    }
    if spelling.is_some() {
        return Ok(Some(Passage { kind: Kind::Letters, parts }));
    }
    let bare = inside.trim_ascii();
    if is_one_element(opening) {
        // A matrix's rows could also be two Tietze lists.
        let has_rows = bare.starts_with(['[', '(']) && !bare.contains('0');
        return Ok(has_rows.then_some(Passage { kind: Kind::Commutator, parts }));
    }
    let is_padded = opener == '[' && !inside.starts_with(bare) && !inside.ends_with(bare);
    // GAP prints a list as `[ f1*f2, <identity ...> ]`.
    let is_gap = |pair: &[u8]| matches!(pair, [b'f' | b'.', b'1' | b'2'] | [b'*', _] | b"<i");
    let is_sequence = |part: &Range<usize>| {
        let mut item = opening.up_to(part.end);
        item.seek(part.start);
        sequence(item, dialect).is_some()
    };
    // Programs print a set or a list in braces, and never a commutator.
    let is_list = (opener == '{' && parts.len() > 1)
        || bare.starts_with(['"', '\'', '“', '‘'])
        || parts.iter().any(is_sequence)
        || (bare.starts_with(['[', '('])
            && bare.bytes().all(|byte| b"[]()-/, \t\r\n0123456789".contains(&byte)))
        || (is_padded && inside.as_bytes().windows(2).any(is_gap));
    let kind = if is_list { Kind::List } else { Kind::Commutator };
    Ok((is_list || parts.len() > 1).then_some(Passage { kind, parts }))
}

/// The stretches between separators, up to the end or a bracket that closes nothing. Their spaces
/// and double quotes are left out, and so are any empty ones at the end.
fn parts(scanner: &mut Scanner, separator: char) -> Result<Vec<Range<usize>>, Error> {
    let (mut parts, mut filled, mut depth) = (Vec::new(), 0, 0usize);
    let mut part = scanner.position..scanner.position;
    while let Some(c) = scanner.peek() {
        match c {
            ')' | ']' | '}' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            '(' | '[' | '{' => depth += 1,
            _ => {}
        }
        let before = *scanner;
        scanner.advance();
        if parts.len() == MAX_LISTED && c != ' ' {
            let error =
                Error::new(format!("this list has more than {} items", grouped(MAX_LISTED)));
            return Err(before.blame_next(error.with_hint(TOO_MANY)));
        }
        if c == separator && depth == 0 {
            parts.push(part);
            scanner.eat('=');
            part = scanner.position..scanner.position;
        } else if c != ' ' || before.typed().contains('"') {
            filled = parts.len() + 1;
            if c != ' ' {
                part = if part.is_empty() { before.position } else { part.start }..scanner.position;
            }
        }
    }
    parts.push(part);
    parts.truncate(filled);
    Ok(parts)
}
